! An animation: pendulums of different lengths fall out of step and into it again.
SET WINDOW -1, 1, -1.9, .1
SET COLOR MIX(0) .05, .05, .12
SET COLOR MIX(21) .25, .25, .35
SET LINE COLOR 21
SET AREA COLOR 20
FOR frame = 0 TO 940
   SET DRAW MODE HIDDEN
   CLEAR
   FOR k = 0 TO 23
      LET length = 1.75 * (12 / (12 + k / 2))^1.5
      LET swing = .5 * COS(2 * PI * (12 + k) * frame / 900)
      SET COLOR MIX(20) .6 + .4 * COS(k / 4), .6 + .4 * COS(k / 4 - 2), .6 + .4 * COS(k / 4 + 2)
      DRAW pendulum(length) WITH ROTATE(swing)
   NEXT k
   SET DRAW MODE EXPLICIT
   WAIT DELAY .025
NEXT frame

PICTURE pendulum(length)
   PLOT LINES: 0, 0; 0, -length
   DRAW DISK WITH SCALE(.035) * SHIFT(0, -length)
END PICTURE
END
