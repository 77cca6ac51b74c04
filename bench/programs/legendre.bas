! Pi to 1000 digits by Gauss and Legendre: full products, quotients and roots. It prints digits 981 to 990.
INPUT rounds
FOR round = 1 TO rounds
   LET a = 1
   LET b = 1 / SQR(2)
   LET t = .25
   LET weight = 1
   FOR i = 1 TO 10
      LET mean = (a + b) / 2
      LET b = SQR(a * b)
      LET t = t - weight * (a - mean)^2
      LET a = mean
      LET weight = 2 * weight
   NEXT i
   LET p = (a + b)^2 / (4 * t)
NEXT round
PRINT MOD(INT(p * 1E990), 1E10)
END
