10 REM dialect: jis
20 FUNCTION note(k)
30    PRINT k;
40    LET note = k
50 END FUNCTION
60 FOR i = note(1) TO note(2) STEP note(3)
70 NEXT i
80 PRINT i
90 FOR i = 3 TO 1
100 NEXT i
110 PRINT i
120 LET s = -2
130 FOR i = 5 TO 0 STEP s
140    LET s = 9
150    PRINT i;
160 NEXT i
170 PRINT i
180 FOR i = 1 TO 0 STEP 0
190    LET n = n + 1
200    IF n = 3 THEN EXIT FOR
210 NEXT i
220 DO UNTIL n > 9
230    LET n = n + 1
240 LOOP WHILE n < 5
250 ON n GOTO 270 ELSE PRINT "no fifth line"
260 IF n = 0 AND note(7) = 7 OR NOT n = 0 OR note(8) = 8 THEN PRINT "short"
270 END
