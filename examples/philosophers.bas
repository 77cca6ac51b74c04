! Five philosophers share five forks, and each needs two to eat.
! SEIZE takes both forks or neither, so nobody starves holding one.
DECLARE STRUCTURE tally: NUMERIC
DECLARE SHARED fork(5) OF tally          ! how often each fork has been used
DECLARE MESSAGE finished OF tally        ! a philosopher's seat

PARACT host URGENCY 1
   START Aristotle
   START Confucius
   START Descartes
   START Hypatia
   START Dogen
   FOR guests = 1 TO 5
      RECEIVE FROM finished TO seat
      PRINT "Seat"; seat; "is empty."
   NEXT guests
   FOR i = 1 TO 5
      GET FROM fork(i) TO uses
      PRINT "Fork"; i; "was used"; uses; "times."
   NEXT i
END PARACT

PARACT Aristotle
   CALL dine("Aristotle", 1)
END PARACT

PARACT Confucius
   CALL dine("Confucius", 2)
END PARACT

PARACT Descartes
   CALL dine("Descartes", 3)
END PARACT

PARACT Hypatia
   CALL dine("Hypatia", 4)
END PARACT

PARACT Dogen
   CALL dine("Dogen", 5)
END PARACT

EXTERNAL SUB dine(who$, seat)
LET neighbour = MOD(seat, 5) + 1
FOR meal = 1 TO 3
   WAIT DELAY RND / 10                   ! thinking
   SEIZE fork(seat), fork(neighbour)
      PRINT who$; " eats meal"; meal
      CALL pick(seat)
      CALL pick(neighbour)
      WAIT DELAY .05
   END SEIZE
NEXT meal
SEND TO finished FROM seat
END SUB

EXTERNAL SUB pick(i)
GET FROM fork(i) TO uses
PUT TO fork(i) FROM uses + 1
END SUB
