import { StringDecoder } from 'node:string_decoder';

/**
 * A program's output on its way out of the worker. It is in shared memory as soon as it is printed, so it shows during a
 * long computation and survives a stop. A full ring makes the program wait.
 *
 * An atomic operation costs more than the rest of a PRINT. So the reader zeroes what it has taken, and reads on to the next
 * zero; the writer publishes its count just after a NUL of the program's own.
 */
const capacity = 2 ** 17;
const headerBytes = 16;
/** The counts wrap around, as 32-bit integers. */
const slot = { certain: 0, read: 1, announced: 2 } as const;

export function createOutputRing(): SharedArrayBuffer {
  return new SharedArrayBuffer(headerBytes + 2 * capacity);
}

export class OutputWriter {
  private readonly header: Int32Array;
  private readonly units: Uint16Array;
  private written = 0;
  /** How much is known to be free. */
  private room = capacity;

  /** @param announce Wakes the reader. It is not called again until the reader asks for that. */
  constructor(ring: SharedArrayBuffer, private readonly announce: () => void) {
    this.header = new Int32Array(ring, 0, 3);
    this.units = new Uint16Array(ring, headerBytes);
  }

  write(text: string): void {
    const { length } = text;
    if (length > this.room) return this.writeInParts(text);
    const { header, units, written } = this;
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      units[(written + index) & (capacity - 1)] = unit;
      if (unit === 0) this.publish((written + index + 1) | 0);
    }
    this.written = (written + length) | 0;
    this.room -= length;
    if (header[slot.announced] === 0) this.wake();
  }

  private publish(count: number): void {
    Atomics.store(this.header, slot.certain, count);
  }

  private wake(): void {
    Atomics.store(this.header, slot.announced, 1);
    this.announce();
  }

  private writeInParts(text: string): void {
    for (let start = 0; start < text.length;) {
      // This also keeps the published count from falling so far behind that it would seem to be ahead.
      this.publish(this.written);
      const read = Atomics.load(this.header, slot.read);
      const end = start + (this.room = capacity - ((this.written - read) | 0));
      this.write(text.slice(start, end));
      if (end === start) Atomics.wait(this.header, slot.read, read);
      start = end;
    }
  }
}

export class OutputReader {
  private readonly header: Int32Array;
  private readonly units: Uint16Array;
  private readonly bytes: Buffer;
  /** Holds back half of a surrogate pair. */
  private readonly decoder = new StringDecoder('utf16le');

  constructor(ring: SharedArrayBuffer) {
    this.header = new Int32Array(ring, 0, 3);
    this.units = new Uint16Array(ring, headerBytes);
    this.bytes = Buffer.from(ring, headerBytes);
  }

  /** Asks to be woken at the next write. A write that is under way may miss this, so read again a moment later. */
  listen(): void {
    Atomics.store(this.header, slot.announced, 0);
  }

  /** Takes all that has been written. */
  read(): string {
    const read = this.header[slot.read];
    const start = read & (capacity - 1);
    const end = this.nextZero(start + Math.max(0, (Atomics.load(this.header, slot.certain) - read) | 0), start + capacity);
    const parts = [this.bytes.subarray(2 * start, 2 * Math.min(end, capacity)), this.bytes.subarray(0, 2 * Math.max(0, end - capacity))];
    const text = parts.map((part) => this.decoder.write(part)).join('');
    for (const part of parts) part.fill(0);
    Atomics.store(this.header, slot.read, (read + end - start) | 0);
    Atomics.notify(this.header, slot.read);
    return text;
  }

  private nextZero(from: number, limit: number): number {
    const { units } = this;
    let index = from;
    while (index < limit && units[index & (capacity - 1)] !== 0) index++;
    return index;
  }
}
