! The Mandelbrot set, a pixel at a time.
OPTION ARITHMETIC NATIVE
SET WINDOW -2.1, .7, -1.4, 1.4
SET POINT STYLE 1
FOR k = 2 TO 255
   LET t = SQR((k - 2) / 253)
   SET COLOR MIX(k) MIN(1, 2.2 * t^1.5), MIN(1, 1.5 * t), .25 + .6 * SIN(PI * t)^2 * (1 - t)
NEXT k
FOR row = 800 TO 0 STEP -1
   FOR column = 0 TO 800
      LET a = PROBLEMX(column)
      LET b = PROBLEMY(row)
      LET x, y = 0
      FOR k = 2 TO 255
         LET t = x * x - y * y + a
         LET y = 2 * x * y + b
         LET x = t
         IF x * x + y * y > 4 THEN EXIT FOR
      NEXT k
      IF k > 255 THEN SET POINT COLOR 1 ELSE SET POINT COLOR k
      PLOT POINTS: a, b
   NEXT column
NEXT row
END
