10 REM dialect: jis
20 PRINT USING "(#.##) (-###) (---#) (%%%)": .5, -7, -7, 7
30 PRINT USING "$**,***.## +#.#^^^^ %,%%%": 45.6, 250, 12
40 PRINT USING "##.#^^^^ .##^^^^ ##.": 9.996, 12, .2
50 PRINT USING "(<###) (>###) (#####) (<)": "ab", "ab", "ab", "c"
60 PRINT USING "$$$$.## -$#.# $+#.#": 12.345, -1, 1
70 PRINT USING 90: 1, 2, 3;
80 PRINT "!"
90 IMAGE :x=# y=#;
100 END
