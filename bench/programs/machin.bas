! Pi to 1000 digits by Machin's series: sums, and divisions by small numbers. It prints digits 981 to 990.
INPUT rounds
FUNCTION arccot(n)
   LET power, sum = 1 / n
   LET k = 1
   DO WHILE ABS(power) > 1E-1000
      LET power = -power / (n * n)
      LET k = k + 2
      LET sum = sum + power / k
   LOOP
   LET arccot = sum
END FUNCTION
FOR round = 1 TO rounds
   LET p = 16 * arccot(5) - 4 * arccot(239)
NEXT round
PRINT MOD(INT(p * 1E990), 1E10)
END
