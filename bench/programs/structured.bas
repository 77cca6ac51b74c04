! Counts primes by trial division. goto.bas and when.bas do the same in other styles.
INPUT rounds
SUB test
   LET prime = 1
   LET d = 3
   DO WHILE d * d <= n
      IF MOD(n, d) = 0 THEN
         LET prime = 0
         EXIT DO
      END IF
      LET d = d + 2
   LOOP
END SUB
FOR round = 1 TO rounds
   LET count = 1
   FOR n = 3 TO 50000 STEP 2
      CALL test
      LET count = count + prime
   NEXT n
NEXT round
PRINT count
END
