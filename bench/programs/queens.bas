! The ways to place nine queens, by backtracking.
INPUT rounds
DIM column(9), rising(18), falling(18)
LET n = 9
FUNCTION solutions(row)
   LOCAL c, found
   IF row > n THEN
      LET found = 1
   ELSE
      FOR c = 1 TO n
         IF column(c) = 0 AND rising(row + c) = 0 AND falling(row - c + n) = 0 THEN
            LET column(c), rising(row + c), falling(row - c + n) = 1
            LET found = found + solutions(row + 1)
            LET column(c), rising(row + c), falling(row - c + n) = 0
         END IF
      NEXT c
   END IF
   LET solutions = found
END FUNCTION
FOR round = 1 TO rounds
   LET answer = solutions(1)
NEXT round
PRINT answer
END
