PROGRAM keyed(file$, keys)
DEF key$(i) = STR$(MOD(i * 7919, 1000003))
OPEN #1: NAME file$, ORGANIZATION KEYED
FOR i = 1 TO keys
   WRITE #1, KEY key$(i): "value", i
NEXT i
CLOSE #1
OPEN #1: NAME file$
FOR i = 1 TO keys
   READ #1, KEY key$(i): s$, n
   IF n = i THEN LET found = found + 1
   REWRITE #1, SAME: s$, -n
NEXT i
FOR i = 1 TO keys
   DELETE #1, KEY key$(i)
NEXT i
PRINT found
END
