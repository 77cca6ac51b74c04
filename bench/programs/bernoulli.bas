! The 200th Bernoulli number, by the Akiyama-Tanigawa triangle. It prints its numerator modulo a prime.
INPUT rounds
DIM a(0 TO 200)
FOR round = 1 TO rounds
   FOR m = 0 TO 200
      LET a(m) = 1 / (m + 1)
      FOR j = m TO 1 STEP -1
         LET a(j - 1) = j * (a(j - 1) - a(j))
      NEXT j
   NEXT m
NEXT round
PRINT MOD(NUMER(a(0)), 1000000007)
END
