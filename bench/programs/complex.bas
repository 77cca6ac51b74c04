! The picture of mandelbrot.bas, in complex numbers.
INPUT rounds
FOR round = 1 TO rounds
   LET total = 0
   FOR row = 0 TO 59
      FOR col = 0 TO 59
         LET c = COMPLEX(col * 3 / 61 - 2, row * 3 / 61 - 1.5)
         LET z = 0
         FOR k = 1 TO 100
            LET z = z * z + c
            LET total = total + 1
            IF ABS(z) > 2 THEN EXIT FOR
         NEXT k
      NEXT col
   NEXT row
NEXT round
PRINT total
END
