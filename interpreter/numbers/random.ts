import type { Run } from '../runtime/site';

const standardSeed = 19650218;
const size = 624;
const offset = 397;

/** The RND sequence of a run: the Mersenne Twister MT19937. */
export class RandomSequence {
  private readonly state = new Int32Array(size);
  private readonly outputs = new Int32Array(size);
  private position = size;
  private unseededRestarts = 0;

  constructor(run: Pick<Run, 'seed'>) {
    this.restart(run.seed ?? standardSeed);
  }

  /** The seed counts modulo 2^32. */
  restart(seed: number): void {
    const { state } = this;
    state[0] = seed;
    for (let index = 1; index < size; index++) {
      state[index] = Math.imul(1812433253, state[index - 1] ^ (state[index - 1] >>> 30)) + index;
    }
    this.position = size;
  }

  /** For a bare RANDOMIZE. Two of them differ even when the clock has not moved. */
  restartFrom(clock: number): void {
    this.restart((clock | 0) + Math.imul(this.unseededRestarts++, 0x9e3779b9));
  }

  /** A multiple of 2^-52, for the binary arithmetics. */
  fraction52(): number {
    const at = this.takePair();
    return ((this.outputs[at] >>> 5) * 33554432 + (this.outputs[at + 1] >>> 7)) / 4503599627370496;
  }

  /** A multiple of 2^-50, for the other arithmetics. */
  fraction50(): number {
    const at = this.takePair();
    return ((this.outputs[at] >>> 5) * 8388608 + (this.outputs[at + 1] >>> 9)) / 1125899906842624;
  }

  private takePair(): number {
    if (this.position === size) this.refill();
    return (this.position += 2) - 2;
  }

  private refill(): void {
    const { state, outputs } = this;
    for (let index = 0; index < size; index++) {
      const joined = (state[index] & 0x80000000) | (state[index === size - 1 ? 0 : index + 1] & 0x7fffffff);
      const ahead = index < size - offset ? index + offset : index + offset - size;
      let word = state[ahead] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
      state[index] = word;
      word ^= word >>> 11;
      word ^= (word << 7) & 0x9d2c5680;
      word ^= (word << 15) & 0xefc60000;
      outputs[index] = word ^ (word >>> 18);
    }
    this.position = 0;
  }
}
