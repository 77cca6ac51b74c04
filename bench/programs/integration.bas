! The midpoint rule, with SIN and EXP in a DEF.
INPUT rounds
DEF f(x) = SIN(x) * EXP(-x)
LET h = 3 / 7001
FOR round = 1 TO rounds
   LET sum = 0
   FOR i = 1 TO 7001
      LET sum = sum + f((i - .5) * h)
   NEXT i
NEXT round
PRINT sum * h
END
