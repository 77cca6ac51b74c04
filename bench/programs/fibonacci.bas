! Recursive calls.
INPUT rounds
DECLARE EXTERNAL FUNCTION fib
FOR round = 1 TO rounds
   LET answer = fib(27)
NEXT round
PRINT answer
END

EXTERNAL FUNCTION fib(n)
IF n < 2 THEN
   LET fib = n
ELSE
   LET fib = fib(n - 1) + fib(n - 2)
END IF
END FUNCTION
