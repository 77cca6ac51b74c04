! Each seed is turned from the last by the golden angle.
SET WINDOW -41, 41, -41, 41
SET COLOR MIX(0) .08, .06, .1
CLEAR
SET AREA COLOR 20
FOR n = 1 TO 1500
   LET t = n / 1500
   SET COLOR MIX(20) .6 + .4 * SQR(t), .2 + .65 * t, .1 + .25 * MOD(n, 34) / 34
   DRAW DISK WITH SCALE(.45 + .45 * t, .4 + .25 * t) * SHIFT(SQR(n), 0) * ROTATE(n * PI * (3 - SQR(5)))
NEXT n
END
