! The sum of ten dice, thrown 20,000 times, against the normal distribution.
DIM count(10 TO 60)
LET throws = 20000
FOR throw = 1 TO throws
   LET total = 0
   FOR die = 1 TO 10
      LET total = total + INT(RND * 6) + 1
   NEXT die
   LET count(total) = count(total) + 1
NEXT throw

SET WINDOW -4, 62, -.6, 8.8
DRAW GRID(10, 1)
SET COLOR MIX(20) .3, .65, .85
SET AREA COLOR 20
FOR total = 10 TO 60
   LET percent = 100 * count(total) / throws
   IF percent > 0 THEN PLOT AREA: total - .4, 0; total + .4, 0; total + .4, percent; total - .4, percent
NEXT total

LET variance = 10 * 35 / 12
SET LINE COLOR "RED"
SET LINE WIDTH 2
FOR x = 10 TO 60 STEP .25
   PLOT LINES: x, 100 * EXP(-(x - 35)^2 / (2 * variance)) / SQR(2 * PI * variance);
NEXT x
SET TEXT HEIGHT .25
PLOT TEXT, AT 2, 8.2: "さいころ 10 個の目の和 (%)"
PLOT TEXT, AT 43, 6, USING "σ = #.##": SQR(variance)
END
