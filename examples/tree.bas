! A tree is a trunk with two smaller trees on it.
OPTION ANGLE DEGREES
SET WINDOW -3.2, 3.2, -.8, 5.6
SET COLOR MIX(20) .35, .22, .16
SET COLOR MIX(21) 1, .72, .8
SET COLOR MIX(22) .95, .5, .65

PICTURE tree(depth)
   SET AREA COLOR 20
   PLOT AREA: -.08, 0; .08, 0; .06, 1.02; -.06, 1.02
   IF depth = 0 THEN
      SET AREA COLOR 21 + INT(RND * 2)
      DRAW DISK WITH SCALE(.5 + RND * .4) * SHIFT(0, 1)
   ELSE
      DRAW tree(depth - 1) WITH SCALE(.7 + RND * .14) * ROTATE(10 + RND * 25) * SHIFT(0, 1)
      DRAW tree(depth - 1) WITH SCALE(.7 + RND * .14) * ROTATE(-10 - RND * 25) * SHIFT(0, 1)
   END IF
END PICTURE

DRAW tree(10) WITH SCALE(1.2)
SET TEXT HEIGHT .5
SET TEXT COLOR 22
PLOT TEXT, AT 1.8, -.1: "桜"
END
