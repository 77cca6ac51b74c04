! Five bodies under gravity for 500 steps.
INPUT rounds
DIM x(5), y(5), z(5), u(5), v(5), w(5), m(5)
LET dt = .01
FOR round = 1 TO rounds
   FOR i = 1 TO 5
      LET x(i) = i
      LET y(i) = i * i / 7
      LET z(i) = 1 / i
      LET u(i) = 0
      LET v(i) = i / 3
      LET w(i) = 0
      LET m(i) = i / 30
   NEXT i
   FOR tick = 1 TO 500
      FOR i = 1 TO 4
         FOR j = i + 1 TO 5
            LET dx = x(i) - x(j)
            LET dy = y(i) - y(j)
            LET dz = z(i) - z(j)
            LET d2 = dx * dx + dy * dy + dz * dz
            LET pull = dt / (d2 * SQR(d2))
            LET u(i) = u(i) - dx * m(j) * pull
            LET v(i) = v(i) - dy * m(j) * pull
            LET w(i) = w(i) - dz * m(j) * pull
            LET u(j) = u(j) + dx * m(i) * pull
            LET v(j) = v(j) + dy * m(i) * pull
            LET w(j) = w(j) + dz * m(i) * pull
         NEXT j
      NEXT i
      FOR i = 1 TO 5
         LET x(i) = x(i) + dt * u(i)
         LET y(i) = y(i) + dt * v(i)
         LET z(i) = z(i) + dt * w(i)
      NEXT i
   NEXT tick
NEXT round
PRINT x(1)
END
