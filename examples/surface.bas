! A ripple in three dimensions, painted from the back to the front.
DEF height(x, y) = 3 * COS(1.4 * SQR(x^2 + y^2)) * EXP(-(x^2 + y^2) / 30)
DEF across(x, y) = .87 * x - .5 * y
DEF up(x, y) = .25 * x + .43 * y + height(x, y) * 1.5
SET WINDOW -12, 12, -12, 12
DIM xs(4), ys(4), dx(4), dy(4)
DATA 0, .25, .25, 0,  0, 0, .25, .25
MAT READ dx, dy

FOR y = 7.75 TO -8 STEP -.25
   FOR x = 7.75 TO -8 STEP -.25
      FOR k = 1 TO 4
         LET xs(k) = across(x + dx(k), y + dy(k))
         LET ys(k) = up(x + dx(k), y + dy(k))
      NEXT k
      LET t = (height(x, y) + 3) / 6
      SET COLOR MIX(20) t, .35 + .6 * t, 1 - .7 * t
      SET COLOR MIX(21) .5 * t, .2 + .3 * t, .5
      SET AREA STYLE "SOLID"
      SET AREA COLOR 20
      MAT PLOT AREA: xs, ys
      SET AREA STYLE "HOLLOW"
      SET AREA COLOR 21
      MAT PLOT AREA: xs, ys
   NEXT x
NEXT y
END
