! A toy: drag with the left button to draw, and click the right button to finish.
SET WINDOW -1, 1, -1, 1
SET COLOR MIX(0) .05, .03, .1
CLEAR
SET LINE WIDTH 3
SET LINE COLOR 20
DO
   MOUSE POLL x, y, left, right
   IF left = 1 AND wasDown = 1 THEN
      LET hue = 9 * SQR(x^2 + y^2)
      SET COLOR MIX(20) .6 + .4 * COS(hue), .6 + .4 * COS(hue - 2), .6 + .4 * COS(hue + 2)
      FOR k = 0 TO 7
         DRAW stroke WITH ROTATE(k * PI / 4)
         DRAW stroke WITH SCALE(1, -1) * ROTATE(k * PI / 4)
      NEXT k
   END IF
   LET lastX = x
   LET lastY = y
   LET wasDown = left
   WAIT DELAY .01
LOOP UNTIL right = 1

PICTURE stroke
   PLOT LINES: lastX, lastY; x, y
END PICTURE
END
