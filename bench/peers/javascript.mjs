// The workloads in hand-written JavaScript: node javascript.mjs WORKLOAD ROUNDS
import { writeSync } from 'node:fs';

const composite = new Uint8Array(200001);

function sieve() {
  composite.fill(0);
  let count = 0;
  for (let i = 2; i <= 200000; i++) {
    if (composite[i] !== 0) continue;
    count++;
    for (let j = i + i; j <= 200000; j += i) composite[j] = 1;
  }
  return count;
}

function fib(n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

const [column, rising, falling] = [new Uint8Array(10), new Uint8Array(19), new Uint8Array(19)];

function solutions(row) {
  if (row > 9) return 1;
  let found = 0;
  for (let c = 1; c <= 9; c++) {
    if (column[c] !== 0 || rising[row + c] !== 0 || falling[row - c + 9] !== 0) continue;
    column[c] = rising[row + c] = falling[row - c + 9] = 1;
    found += solutions(row + 1);
    column[c] = rising[row + c] = falling[row - c + 9] = 0;
  }
  return found;
}

function collatz() {
  let total = 0;
  for (let start = 110001; start <= 115000; start++) {
    for (let n = start; n !== 1; total++) n = (n & 1) === 0 ? n / 2 : 3 * n + 1;
  }
  return total;
}

function mandelbrot() {
  let total = 0;
  for (let row = 0; row < 60; row++) {
    for (let col = 0; col < 60; col++) {
      const cx = (col * 3) / 61 - 2;
      const cy = (row * 3) / 61 - 1.5;
      for (let k = 0, x = 0, y = 0; k < 100; k++) {
        const t = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = t;
        total++;
        if (x * x + y * y > 4) break;
      }
    }
  }
  return total;
}

const [x, y, z, u, v, w, m] = Array.from({ length: 7 }, () => new Float64Array(6));

function nbody() {
  const dt = 0.01;
  for (let i = 1; i <= 5; i++) [x[i], y[i], z[i], u[i], v[i], w[i], m[i]] = [i, (i * i) / 7, 1 / i, 0, i / 3, 0, i / 30];
  for (let tick = 0; tick < 500; tick++) {
    for (let i = 1; i < 5; i++) {
      for (let j = i + 1; j <= 5; j++) {
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        const dz = z[i] - z[j];
        const d2 = dx * dx + dy * dy + dz * dz;
        const pull = dt / (d2 * Math.sqrt(d2));
        u[i] -= dx * m[j] * pull;
        v[i] -= dy * m[j] * pull;
        w[i] -= dz * m[j] * pull;
        u[j] += dx * m[i] * pull;
        v[j] += dy * m[i] * pull;
        w[j] += dz * m[i] * pull;
      }
    }
    for (let i = 1; i <= 5; i++) {
      x[i] += dt * u[i];
      y[i] += dt * v[i];
      z[i] += dt * w[i];
    }
  }
  return x[1];
}

function integration() {
  const f = (t) => Math.sin(t) * Math.exp(-t);
  const h = 3 / 7001;
  let sum = 0;
  for (let i = 1; i <= 7001; i++) sum += f((i - 0.5) * h);
  return sum * h;
}

function montecarlo() {
  let hits = 0;
  for (let i = 0; i < 100000; i++) {
    const a = Math.random();
    const b = Math.random();
    if (a * a + b * b < 1) hits++;
  }
  return (4 * hits) / 100000;
}

const size = 40;
const square = (entry) => Array.from({ length: size }, (_, i) => Float64Array.from({ length: size }, (__, j) => entry(i, j)));
const [source, work] = [square((i, j) => 1 / (i + 2 * j + 3) + (i === j ? 1 : 0)), square(() => 0)];

function matrix() {
  for (let i = 0; i < size; i++) {
    const row = work[i].fill(0);
    for (let k = 0; k < size; k++) {
      const factor = source[i][k];
      const other = source[k];
      for (let j = 0; j < size; j++) row[j] += factor * other[j];
    }
  }
  for (let k = 0; k < size; k++) {
    const pivotRow = work[k];
    const pivot = pivotRow[k];
    pivotRow[k] = 1;
    for (let j = 0; j < size; j++) pivotRow[j] /= pivot;
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const row = work[i];
      const factor = row[k];
      row[k] = 0;
      for (let j = 0; j < size; j++) row[j] -= factor * pivotRow[j];
    }
  }
  return work[0][1];
}

function strings() {
  let text = '';
  for (let i = 1; i <= 50000; i++) text += String.fromCharCode(97 + (i % 26));
  let count = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === 'e') count++;
  return count;
}

function print() {
  let text = '';
  for (let i = 1; i <= 10000; i++) text += `line ${i} \n`;
  writeSync(1, text);
  return 10001;
}

const workloads = {
  sieve, fibonacci: () =>
    fib(27), queens: () => solutions(1), collatz, mandelbrot, complex: mandelbrot, nbody, integration, montecarlo,
  matrix, strings, print,
};
let answer = 0;
for (let round = Number(process.argv[3]); round > 0; round--) answer = workloads[process.argv[2]]();
console.log(answer);
