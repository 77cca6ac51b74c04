10 REM dialect: jis
20 DIM a(5)
30 LET n = 1
40 LET n, a(n) = 4
50 PRINT n; a(1); a(4)
60 INPUT n, a(n)
70 PRINT n; a(2); a(4)
80 READ n, a(n)
90 DATA 3, 7
100 PRINT a(3)
110 LET s$ = "1234"
120 PRINT s$(0:2); "/"; s$(3:9); "/"; s$(3:2); "/"
130 LET s$(1:0) = "<"
140 LET s$(9:0) = ">"
150 LET s$(3:4) = ""
160 LET s$(3:2) = "-" && ! joined across lines
& "-"
180 PRINT s$
190 END
