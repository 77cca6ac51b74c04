import { StringDecoder } from 'node:string_decoder';

/**
 * A program's output on its way out of the worker. It is in shared memory as soon as it is printed, so it shows during a
 * long computation and survives a stop. A full ring makes the program wait.
 */
const capacity = 2 ** 17;
const headerBytes = 16;
/** The counts wrap around, as 32-bit integers. */
const slot = { written: 0, read: 1, announced: 2 } as const;

export function createOutputRing(): SharedArrayBuffer {
  return new SharedArrayBuffer(headerBytes + 2 * capacity);
}

export class OutputWriter {
  private readonly header: Int32Array;
  private readonly units: Uint16Array;
  private written = 0;

  /** @param announce Wakes the reader. It is not called again until the reader asks for that. */
  constructor(ring: SharedArrayBuffer, private readonly announce: () => void) {
    this.header = new Int32Array(ring, 0, 3);
    this.units = new Uint16Array(ring, headerBytes);
  }

  write(text: string): void {
    const { header, units } = this;
    for (let index = 0; index < text.length;) {
      const read = Atomics.load(header, slot.read);
      const end = Math.min(text.length, index + capacity - ((this.written - read) | 0));
      if (end === index) Atomics.wait(header, slot.read, read);
      let { written } = this;
      for (; index < end; written = (written + 1) | 0) units[written & (capacity - 1)] = text.charCodeAt(index++);
      Atomics.store(header, slot.written, (this.written = written));
      if (Atomics.exchange(header, slot.announced, 1) === 0) this.announce();
    }
  }
}

export class OutputReader {
  private readonly header: Int32Array;
  private readonly bytes: Buffer;
  /** Holds back half of a surrogate pair. */
  private readonly decoder = new StringDecoder('utf16le');

  constructor(ring: SharedArrayBuffer) {
    this.header = new Int32Array(ring, 0, 3);
    this.bytes = Buffer.from(ring, headerBytes);
  }

  /** Asks to be woken at the next write. */
  listen(): void {
    Atomics.store(this.header, slot.announced, 0);
  }

  /** Takes all that has been written. */
  read(): string {
    const written = Atomics.load(this.header, slot.written);
    const start = this.header[slot.read] & (capacity - 1);
    const end = start + ((written - this.header[slot.read]) | 0);
    const text = this.decoder.write(this.bytes.subarray(2 * start, 2 * Math.min(end, capacity))) +
      this.decoder.write(this.bytes.subarray(0, 2 * Math.max(0, end - capacity)));
    Atomics.store(this.header, slot.read, written);
    Atomics.notify(this.header, slot.read);
    return text;
  }
}
