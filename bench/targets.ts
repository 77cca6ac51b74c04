import type { ArithmeticName } from '../language/dialect';
import type { PeerName } from './contenders';

/** Workloads in one arithmetic beside one rival: a peer doing the same workload, or another of our programs. */
export interface Target {
  readonly work: string;
  readonly arithmetic: ArithmeticName;
  readonly workloads: readonly string[];
  readonly rival: PeerName | { readonly workload: string };
  /** Our time over the rival's should be at most this. */
  readonly limit?: number;
  /** Whether the limit is for the geometric mean, and not for each workload. */
  readonly onAverage?: boolean;
}

const whole = ['sieve', 'fibonacci', 'queens', 'collatz'];
const fractional = ['mandelbrot', 'nbody', 'montecarlo', 'matrix'];
const everyKind = [...whole, ...fractional, 'integration', 'strings', 'print'];

export const targets: readonly Target[] = [
  { work: 'DECIMAL, fractions', arithmetic: 'decimal', workloads: fractional, rival: 'decimal.js', limit: 1 / 20 },
  { work: 'DECIMAL, fractions', arithmetic: 'decimal', workloads: fractional, rival: 'Python', limit: 1 / 4 },
  {
    work: 'DECIMAL, functions', arithmetic: 'decimal', workloads: ['integration', 'logarithms', 'roots'], rival: 'decimal.js',
    limit: 1 / 100,
  },
  { work: 'DECIMAL, whole numbers', arithmetic: 'decimal', workloads: [...whole, 'strings', 'print'], rival: 'JavaScript', limit: 2 },
  { work: 'NATIVE', arithmetic: 'native', workloads: everyKind, rival: 'JavaScript', limit: 1.3 },
  { work: 'NATIVE', arithmetic: 'native', workloads: everyKind, rival: 'Free Pascal', limit: 1.5, onAverage: true },
  { work: 'NATIVE', arithmetic: 'native', workloads: everyKind, rival: 'yabasic', limit: 1 / 20 },
  { work: 'COMPLEX', arithmetic: 'complex', workloads: ['complex'], rival: 'JavaScript', limit: 1.3 },
  { work: 'DECIMAL_HIGH', arithmetic: 'high', workloads: ['machin', 'legendre'], rival: 'decimal.js', limit: 1 / 10 },
  { work: 'RATIONAL', arithmetic: 'rational', workloads: ['bernoulli'], rival: 'Python' },
  { work: 'GOTO and WHEN', arithmetic: 'decimal', workloads: ['goto', 'when'], rival: { workload: 'structured' }, limit: 1.5 },
];

/** How far two answers may differ, relatively. Peers round differently, and have their own random numbers. */
export function toleranceOf(workload: string): number {
  return workload === 'montecarlo' ? 0.01 : 1e-11;
}
