! Which root of z^5 = 1 does Newton's method find from each complex number, and how quickly?
OPTION ARITHMETIC COMPLEX
SET WINDOW -1.5, 1.5, -1.5, 1.5
SET POINT STYLE 1
SET COLOR MODE "NATIVE"
FOR row = 800 TO 0 STEP -1
   FOR column = 0 TO 800
      LET start, z = COMPLEX(PROBLEMX(column), PROBLEMY(row))
      FOR steps = 0 TO 39
         IF ABS(z) < .001 OR ABS(z^5 - 1) < .001 THEN EXIT FOR
         LET z = z - (z^5 - 1) / (5 * z^4)
      NEXT steps
      IF z = 0 THEN LET hue = 0 ELSE LET hue = ARG(z)
      LET light = .93^steps / 3
      SET POINT COLOR COLORINDEX(light * (2 + COS(hue)), light * (2 + COS(hue - 2.1)), light * (2 + COS(hue + 2.1)))
      PLOT POINTS: start
   NEXT column
NEXT row
END
