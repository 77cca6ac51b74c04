! Ten thousand lines a round.
INPUT rounds
FOR round = 1 TO rounds
   FOR i = 1 TO 10000
      PRINT "line"; i
   NEXT i
NEXT round
PRINT i
END
