! A function, its tangents, and the area under it. Press F5 to run.
DEF f(x) = x^3 / 4 - 2 * x
SET WINDOW -5, 5, -5, 5
DRAW GRID

SET COLOR MIX(20) .75, .87, 1
SET AREA COLOR 20
FOR x = -2.8 TO -.1 STEP .2
   PLOT AREA: x + .02, 0; x + .18, 0; x + .18, f(x + .1); x + .02, f(x + .1)
NEXT x

SET LINE WIDTH 3
SET LINE COLOR "BLUE"
FOR x = -5 TO 5 STEP .05
   PLOT LINES: x, f(x);
NEXT x
PLOT LINES

SET LINE WIDTH 1
SET COLOR "RED"
FOR a = 1 TO 3
   LET slope = (f(a + .001) - f(a - .001)) / .002
   PLOT LINES: a - 1.5, f(a) - 1.5 * slope; a + 1.5, f(a) + 1.5 * slope
   DRAW DISK WITH SCALE(.07) * SHIFT(a, f(a))
   PRINT USING "The slope at x = # is --#.##": a, slope
NEXT a

SET TEXT COLOR "BLUE"
SET TEXT HEIGHT .3
PLOT TEXT, AT .4, 3.8: "y = x³/4 - 2x"
END
