! The sieve of Eratosthenes.
DIM crossed(1000)
FOR n = 2 TO 1000
   IF crossed(n) = 0 THEN
      LET count = count + 1
      PRINT USING "#####": n;
      IF MOD(count, 14) = 0 THEN PRINT
      FOR multiple = n * n TO 1000 STEP n
         LET crossed(multiple) = 1
      NEXT multiple
   END IF
NEXT n
PRINT "There are"; count; "primes below 1000."
END
