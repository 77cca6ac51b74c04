! Air flowing round a wing. The map z + 1/z turns a circle into the wing, and the flow round it with it.
OPTION ARITHMETIC COMPLEX
LET i = SQR(-1)
LET centre = COMPLEX(-.12, .14)
LET radius = ABS(1 - centre)
DEF wing(u) = centre + radius * u + 1 / (centre + radius * u)
SET WINDOW -3.2, 3.2, -3.2, 3.2

FOR height = -3.9 TO 3.9 STEP .2
   SET COLOR MIX(20) .1, .65 - ABS(height) / 8, .9
   SET LINE COLOR 20
   FOR along = -5 TO 5 STEP .02
      LET w = COMPLEX(along, height)
      LET u = (w + SQR(w - 2) * SQR(w + 2)) / 2
      PLOT LINES: wing(u);
   NEXT along
   PLOT LINES
NEXT height

DIM outline(180)
FOR k = 1 TO 180
   LET outline(k) = wing(EXP(2 * PI * i * k / 180))
NEXT k
SET COLOR MIX(21) 1, .55, .1
SET AREA COLOR 21
MAT PLOT AREA: outline
END
