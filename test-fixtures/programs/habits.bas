' what Decimal BASIC's editor would have corrected
start = 2
name$ = "a" + "b"
? start; name$; 2 * -3; 2 ^ -1
FOR i = 1 TO 2
   IF i = 1 THEN IF start = 2 THEN print i;
NEXT
PRINT USING "#.#"; half(5)
LET n = 2
DIM a(n, n), b(n, n), u(2)
MAT ROW(a, 1) = [1, 2]
MAT ROW(a, 2) = [3, 4]
MAT b = a ^ 2 - 2 * TRN(a) + IDN(2)
MAT [x, y] = COLUMN(b, 2)
PRINT x; y; DET(a * a)
READ r
PRINT r
WHEN EXCEPTION IN
   PRINT "never shown"; 1 / 0
USE
   PRINT "failed"
END WHEN
END
DATA 9
FUNCTION half(x)
   half = x / 2
END FUNCTION
