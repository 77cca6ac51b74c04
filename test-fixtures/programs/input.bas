10 REM dialect: jis
20 DIM m(2,2), v(5)
30 MAT INPUT PROMPT "m: ": m
40 MAT PRINT m;
50 MAT INPUT v(?)
60 PRINT SIZE(v)
70 INPUT ELAPSED t: a$, b$
80 LINE INPUT c$, d$
90 PRINT "("; a$; ")("; b$; ")("; c$; ")("; d$; ")"; SGN(t + 1)
100 END
