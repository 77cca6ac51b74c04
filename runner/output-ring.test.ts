import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createOutputRing, OutputReader, OutputWriter } from './output-ring';

describe('the output ring', () => {
  it('gives back what was written, across its end and in whole characters', () => {
    const writes = fc.array(fc.tuple(fc.oneof(fc.string({ unit: 'grapheme', maxLength: 4 }), fc.constantFrom('\0', 'a\0b')), fc.nat(4000)), { minLength: 30, maxLength: 60 });
    fc.assert(fc.property(writes, (pieces) => {
      const ring = createOutputRing();
      const [writer, reader] = [new OutputWriter(ring, () => undefined), new OutputReader(ring)];
      for (const [unit, times] of pieces) {
        const text = `${unit.repeat(times).slice(0, 100_000).toWellFormed()}𠮷`;
        writer.write(text.slice(0, -1));
        const first = reader.read();
        writer.write(text.slice(-1));
        assert.ok(first.isWellFormed() && first + reader.read() === text);
      }
    }), { seed: 1, numRuns: 20 });
  });

  it('wakes the reader once until it listens again', () => {
    let wakings = 0;
    const ring = createOutputRing();
    const writer = new OutputWriter(ring, () => wakings++);
    for (const text of ['a', 'b']) writer.write(text);
    new OutputReader(ring).listen();
    writer.write('c');
    assert.equal(wakings, 2);
  });
});
