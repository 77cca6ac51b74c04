! The inverse of the square of a 40 by 40 matrix.
INPUT rounds
DIM a(40, 40), b(40, 40), c(40, 40)
FOR i = 1 TO 40
   FOR j = 1 TO 40
      LET a(i, j) = 1 / (i + 2 * j)
   NEXT j
   LET a(i, i) = a(i, i) + 1
NEXT i
FOR round = 1 TO rounds
   MAT b = a * a
   MAT c = INV(b)
NEXT round
PRINT c(1, 2)
END
