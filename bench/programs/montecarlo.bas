! Pi, from random points in a square.
INPUT rounds
FOR round = 1 TO rounds
   LET hits = 0
   FOR i = 1 TO 100000
      LET x = RND
      LET y = RND
      IF x * x + y * y < 1 THEN LET hits = hits + 1
   NEXT i
NEXT round
PRINT 4 * hits / 100000
END
