! Builds a string of 50,000 letters one at a time, then counts one of them.
INPUT rounds
FOR round = 1 TO rounds
   LET s$ = ""
   FOR i = 1 TO 50000
      LET s$ = s$ & CHR$(97 + MOD(i, 26))
   NEXT i
   LET count = 0
   FOR i = 1 TO LEN(s$)
      IF s$(i:i) = "e" THEN LET count = count + 1
   NEXT i
NEXT round
PRINT count
END
