! The iterations spent on a 60 by 60 picture of the Mandelbrot set.
INPUT rounds
FOR round = 1 TO rounds
   LET total = 0
   FOR row = 0 TO 59
      FOR col = 0 TO 59
         LET cx = col * 3 / 61 - 2
         LET cy = row * 3 / 61 - 1.5
         LET x, y = 0
         FOR k = 1 TO 100
            LET t = x * x - y * y + cx
            LET y = 2 * x * y + cy
            LET x = t
            LET total = total + 1
            IF x * x + y * y > 4 THEN EXIT FOR
         NEXT k
      NEXT col
   NEXT row
NEXT round
PRINT total
END
