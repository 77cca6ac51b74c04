! structured.bas inside WHEN.
INPUT rounds
WHEN EXCEPTION IN
   FOR round = 1 TO rounds
      LET count = 1
      FOR n = 3 TO 50000 STEP 2
         LET prime = 1
         LET d = 3
         DO WHILE d * d <= n
            IF MOD(n, d) = 0 THEN
               LET prime = 0
               EXIT DO
            END IF
            LET d = d + 2
         LOOP
         LET count = count + prime
      NEXT n
   NEXT round
USE
   PRINT EXTYPE; n; d; count
END WHEN
PRINT count
END
