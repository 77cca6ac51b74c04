! A sum of roots.
INPUT rounds
FOR round = 1 TO rounds
   LET sum = 0
   FOR i = 1 TO 5000
      LET sum = sum + SQR(i / 7)
   NEXT i
NEXT round
PRINT sum
END
