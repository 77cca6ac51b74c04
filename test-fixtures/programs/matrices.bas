10 REM dialect: jis
20 DIM a(0 TO 1, 0 TO 2), b(3,3), v(3), w(9), s$(2), t$(2)
30 MAT READ a, v, s$
40 DATA 1, 2, 3, 4, 5, 6, 1, 0, 2, ab, cd
50 MAT b = TRN(a)
60 PRINT LBOUND(b, 1); UBOUND(b, 1); UBOUND(b, 2)
70 MAT b = a * b
80 MAT b = b * b
90 MAT PRINT b;
100 MAT w = a * v
110 MAT w = w * a
120 MAT PRINT w;
130 MAT READ w(5 TO 6)
140 DATA 8, 9
150 PRINT LBOUND(w); w(6); MAXSIZE(w)
160 MAT t$ = s$(2:2) & s$
170 MAT t$(1:0) = "<" & NUL$
180 MAT PRINT t$;
190 END
