import { totalmem } from 'node:os';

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
