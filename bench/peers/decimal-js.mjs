// The workloads on decimal.js: node decimal-js.mjs WORKLOAD ROUNDS
import Decimal from 'decimal.js';

const Short = Decimal.clone({ precision: 15 });
const Long = Decimal.clone({ precision: 1000 });
const [zero, one, four] = [0, 1, 4].map((value) => new Short(value));

function mandelbrot() {
  let total = 0;
  for (let row = 0; row < 60; row++) {
    for (let col = 0; col < 60; col++) {
      const cx = Short.div(col * 3, 61).minus(2);
      const cy = Short.div(row * 3, 61).minus(1.5);
      for (let k = 0, x = zero, y = zero; k < 100; k++) {
        [x, y] = [x.times(x).minus(y.times(y)).plus(cx), x.plus(x).times(y).plus(cy)];
        total++;
        if (x.times(x).plus(y.times(y)).gt(four)) break;
      }
    }
  }
  return total;
}

function nbody() {
  const dt = new Short('.01');
  const bodies = [1, 2, 3, 4, 5].map((i) => ({
    at: [new Short(i), Short.div(i * i, 7), one.div(i)], speed: [zero, Short.div(i, 3), zero], mass: Short.div(i, 30),
  }));
  for (let tick = 0; tick < 500; tick++) {
    for (let i = 0; i < 4; i++) {
      for (let j = i + 1; j < 5; j++) {
        const [a, b] = [bodies[i], bodies[j]];
        const d = a.at.map((value, axis) => value.minus(b.at[axis]));
        const d2 = d[0].times(d[0]).plus(d[1].times(d[1])).plus(d[2].times(d[2]));
        const pull = dt.div(d2.times(d2.sqrt()));
        for (let axis = 0; axis < 3; axis++) {
          a.speed[axis] = a.speed[axis].minus(d[axis].times(b.mass).times(pull));
          b.speed[axis] = b.speed[axis].plus(d[axis].times(a.mass).times(pull));
        }
      }
    }
    for (const { at, speed } of bodies) for (let axis = 0; axis < 3; axis++) at[axis] = at[axis].plus(dt.times(speed[axis]));
  }
  return bodies[0].at[0];
}

function sumOf(count, term) {
  let sum = zero;
  for (let i = 1; i <= count; i++) sum = sum.plus(term(i));
  return sum;
}

function integration() {
  const h = Short.div(3, 7001);
  const f = (x) => x.sin().times(x.neg().exp());
  return sumOf(7001, (i) => f(h.times(i - 0.5))).times(h);
}

function montecarlo() {
  let hits = 0;
  for (let i = 0; i < 100000; i++) {
    const [x, y] = [Short.random(), Short.random()];
    if (x.times(x).plus(y.times(y)).lt(one)) hits++;
  }
  return (4 * hits) / 100000;
}

const indices = Array.from({ length: 40 }, (_, index) => index);
const source = indices.map((i) => indices.map((j) => one.div(i + 2 * j + 3).plus(i === j ? 1 : 0)));

function matrix() {
  const work = source.map((row) => indices.map((j) => row.reduce((sum, value, k) => sum.plus(value.times(source[k][j])), zero)));
  for (const k of indices) {
    const pivot = work[k][k];
    work[k][k] = one;
    work[k] = work[k].map((value) => value.div(pivot));
    for (const i of indices) {
      if (i === k) continue;
      const factor = work[i][k];
      work[i][k] = zero;
      work[i] = work[i].map((value, j) => value.minus(factor.times(work[k][j])));
    }
  }
  return work[0][1];
}

const lateDigits = (pi) => pi.toFixed().slice(982, 992);

function arccot(n) {
  const [least, divisor] = [new Long('1e-1000'), new Long(-n * n)];
  let power = Long.div(1, n);
  let sum = power;
  for (let k = 3; power.abs().gt(least); k += 2) {
    power = power.div(divisor);
    sum = sum.plus(power.div(k));
  }
  return sum;
}

function legendre() {
  let [a, b, t] = [new Long(1), Long.div(1, Long.sqrt(2)), new Long(0.25)];
  for (let weight = 1; weight < 1024; weight *= 2) {
    const mean = a.plus(b).div(2);
    const gap = a.minus(mean);
    [a, b, t] = [mean, a.times(b).sqrt(), t.minus(gap.times(gap).times(weight))];
  }
  return lateDigits(a.plus(b).pow(2).div(t.times(4)));
}

const workloads = {
  mandelbrot, nbody, integration, montecarlo, matrix, legendre,
  logarithms: () => sumOf(5000, (i) => Short.div(i, 7).ln()),
  roots: () => sumOf(5000, (i) => Short.div(i, 7).sqrt()),
  machin: () => lateDigits(arccot(5).times(16).minus(arccot(239).times(4))),
};
let answer = 0;
for (let round = Number(process.argv[3]); round > 0; round--) answer = workloads[process.argv[2]]();
console.log(String(answer));
