! The number of primes up to 200,000.
INPUT rounds
LET n = 200000
DIM composite(200000)
FOR round = 1 TO rounds
   FOR i = 1 TO n
      LET composite(i) = 0
   NEXT i
   LET count = 0
   FOR i = 2 TO n
      IF composite(i) = 0 THEN
         LET count = count + 1
         FOR j = i + i TO n STEP i
            LET composite(j) = 1
         NEXT j
      END IF
   NEXT i
NEXT round
PRINT count
END
