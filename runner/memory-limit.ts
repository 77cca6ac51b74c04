import { totalmem } from 'node:os';

/** The least and the most megabytes that a user may choose. package.json says the same of the settings. */
export const limitRanges = { memory: [100, 1_000_000], stack: [4, 2000] } as const;

const megabyte = 2 ** 20;
const lookMilliseconds = 100;

/** Three quarters of what the machine, or the container, has. */
export function defaultMemoryMb(): number {
  return Math.floor((0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / megabyte);
}

/**
 * Calls back while the process is more than `limitMb` larger than it is now. V8's own limit leaves out numeric arrays,
 * which could fill the machine until the system kills the whole process, editor and all.
 *
 * @returns A function that ends the watch.
 */
export function watchMemory(limitMb: number, exceeded: () => void): () => void {
  const ceiling = process.memoryUsage.rss() + limitMb * megabyte;
  const timer = setInterval(() => process.memoryUsage.rss() > ceiling && exceeded(), lookMilliseconds);
  return () => clearInterval(timer);
}
