10 REM dialect: jis
20 SET ZONEWIDTH 5
30 SET MARGIN 15
40 PRINT "a", "b", "c", "d"
50 PRINT "12345", "x"
60 PRINT "abcdefghij"; "klmnopqr"
70 PRINT "abcdefghijklmnopqrstuvwxyz"
80 PRINT TAB(18); "x"; TAB(2); "y"
90 DIM m(2,2), v(2)
100 MAT READ m, v
110 DATA 1, 2, 3, 4, 5, 6
120 PRINT "open";
130 MAT PRINT m; v
140 MAT PRINT USING "# #": m
150 END
