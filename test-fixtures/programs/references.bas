10 REM dialect: jis
20 DECLARE EXTERNAL SUB grow, log
30 DECLARE EXTERNAL FUNCTION spoil
40 DIM v(4)
50 SUB both(p, q)
60    LET p = p + 1
70    LET q = q * 10
80    LET x = x + 100
90 END SUB
100 LET x = 1
110 CALL both(x, x)
120 PRINT x
130 LET i = 1
140 SUB move(e)
150    LET i = 2
160    LET e = 5
170 END SUB
180 CALL move(v(i))
190 PRINT v(1); v(2); spoil(v); v(1)
200 CALL grow(v)
210 PRINT UBOUND(v); v(2)
220 CALL log(#3)
230 LINE INPUT #3, BEGIN: t$
240 PRINT t$
250 END
260 EXTERNAL SUB grow(w())
270 MAT w = 2 * CON(2)
280 END SUB
290 EXTERNAL FUNCTION spoil(w())
300 LET w(1) = -1
310 LET spoil = w(1)
320 END FUNCTION
330 EXTERNAL SUB log(#1)
340 OPEN #1: NAME "log.txt"
350 ERASE #1
360 PRINT #1: "opened by the callee"
370 END SUB
