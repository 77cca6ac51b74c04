"""The workloads on Python's decimal and fractions: python3 python.py WORKLOAD ROUNDS"""
import sys
from decimal import Decimal, getcontext
from fractions import Fraction
from operator import mul
from random import getrandbits

getcontext().prec = 15
ZERO, ONE = Decimal(0), Decimal(1)


def mandelbrot():
    total, four = 0, Decimal(4)
    for row in range(60):
        for col in range(60):
            cx, cy = Decimal(col * 3) / 61 - 2, Decimal(row * 3) / 61 - Decimal("1.5")
            x = y = ZERO
            for _ in range(100):
                x, y = x * x - y * y + cx, (x + x) * y + cy
                total += 1
                if x * x + y * y > four:
                    break
    return total


def nbody():
    dt = Decimal(".01")
    bodies = [([Decimal(i), Decimal(i * i) / 7, ONE / i], [ZERO, Decimal(i) / 3, ZERO], Decimal(i) / 30) for i in range(1, 6)]
    pairs = [(a, b) for i, a in enumerate(bodies) for b in bodies[i + 1:]]
    for _ in range(500):
        for ((x1, y1, z1), v1, m1), ((x2, y2, z2), v2, m2) in pairs:
            dx, dy, dz = x1 - x2, y1 - y2, z1 - z2
            d2 = dx * dx + dy * dy + dz * dz
            pull = dt / (d2 * d2.sqrt())
            v1[0] -= dx * m2 * pull
            v1[1] -= dy * m2 * pull
            v1[2] -= dz * m2 * pull
            v2[0] += dx * m1 * pull
            v2[1] += dy * m1 * pull
            v2[2] += dz * m1 * pull
        for at, (u, v, w), _ in bodies:
            at[0] += dt * u
            at[1] += dt * v
            at[2] += dt * w
    return bodies[0][0][0]


def montecarlo():
    hits, scale = 0, ONE / 2**50
    for _ in range(100000):
        x, y = scale * getrandbits(50), scale * getrandbits(50)
        if x * x + y * y < ONE:
            hits += 1
    return 4 * hits / 100000


SOURCE = [[ONE / (i + 2 * j + 3) + (i == j) for j in range(40)] for i in range(40)]


def matrix():
    columns = list(zip(*SOURCE))
    work = [[sum(map(mul, row, column)) for column in columns] for row in SOURCE]
    for k in range(40):
        pivot, work[k][k] = work[k][k], ONE
        pivot_row = work[k] = [value / pivot for value in work[k]]
        for i in range(40):
            if i != k:
                factor, work[i][k] = work[i][k], ZERO
                work[i] = [value - factor * other for value, other in zip(work[i], pivot_row)]
    return work[0][1]


def bernoulli():
    a = []
    for m in range(201):
        a.append(Fraction(1, m + 1))
        for j in range(m, 0, -1):
            a[j - 1] = j * (a[j - 1] - a[j])
    return a[0].numerator % 1000000007


answer = 0
for _ in range(int(sys.argv[2])):
    answer = globals()[sys.argv[1]]()
print(answer)
