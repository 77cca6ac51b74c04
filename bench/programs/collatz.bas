! The total length of the Collatz sequences that start from 110,001 to 115,000. Some pass 2^31.
INPUT rounds
FOR round = 1 TO rounds
   LET total = 0
   FOR start = 110001 TO 115000
      LET n = start
      DO WHILE n <> 1
         IF MOD(n, 2) = 0 THEN LET n = n / 2 ELSE LET n = 3 * n + 1
         LET total = total + 1
      LOOP
   NEXT start
NEXT round
PRINT total
END
