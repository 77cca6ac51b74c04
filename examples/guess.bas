! 数当てゲーム - guess the number.
RANDOMIZE
LET secret = INT(RND * 100) + 1
DO
   INPUT PROMPT "1 から 100 までの数は? (1-100) ": guess
   LET tries = tries + 1
   IF guess < secret THEN PRINT "もっと大きい - higher"
   IF guess > secret THEN PRINT "もっと小さい - lower"
LOOP UNTIL guess = secret
PRINT "正解! Right, in"; tries; "tries."
END
