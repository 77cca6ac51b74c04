! Move the sliders to tune two swinging pens. Press Escape in the panel to finish.
OPTION ARITHMETIC NATIVE
SET WINDOW -2.1, 2.1, -2.1, 2.1
SET LINE COLOR 20
DO
   LOCATE VALUE NOWAIT(1), RANGE 1 TO 5, AT 3.01: ratio
   LOCATE VALUE NOWAIT(2), RANGE 0 TO 3, AT .2: phase
   IF ratio <> drawnRatio OR phase <> drawnPhase THEN
      SET DRAW MODE HIDDEN
      CLEAR
      FOR t = 0 TO 250 STEP .02
         LET fade = EXP(-t / 130)
         SET COLOR MIX(20) 1 - fade, .25, .3 + .6 * fade
         PLOT LINES: fade * (SIN(2 * t) + SIN(ratio * t + phase)), fade * (COS(2 * t) - COS(ratio * t));
      NEXT t
      SET DRAW MODE EXPLICIT
      LET drawnRatio = ratio
      LET drawnPhase = phase
   END IF
   WAIT DELAY .02
LOOP UNTIL GetKeyState(27) < 0
END
