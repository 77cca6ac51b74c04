! Koch's curve is four copies of itself, each a third of the size.
DECLARE EXTERNAL PICTURE koch
OPTION ANGLE DEGREES
SET WINDOW -.65, .65, -.65, .65
SET COLOR MIX(0) .03, .07, .2
CLEAR
FOR ring = 0 TO 6
   SET COLOR MIX(1) .85 - ring * .11, .95 - ring * .07, 1
   FOR side = 0 TO 2
      DRAW koch(5) WITH SHIFT(-.5, SQR(3) / 6) * ROTATE(120 * side + 30 * ring) * SCALE(1 / SQR(3)^ring)
   NEXT side
NEXT ring
END

EXTERNAL PICTURE koch(depth)
OPTION ANGLE DEGREES
IF depth = 0 THEN
   PLOT LINES: 0, 0; 1, 0
ELSE
   DRAW koch(depth - 1) WITH SCALE(1/3)
   DRAW koch(depth - 1) WITH SCALE(1/3) * ROTATE(60) * SHIFT(1/3, 0)
   DRAW koch(depth - 1) WITH SCALE(1/3) * ROTATE(-60) * SHIFT(1/2, SQR(3) / 6)
   DRAW koch(depth - 1) WITH SCALE(1/3) * SHIFT(2/3, 0)
END IF
END PICTURE
