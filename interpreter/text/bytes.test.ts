import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bytesOf, stringOfByte, stringOfBytes } from '../../language/source/raw-bytes';
import { outputOf, runBasic } from '../../test/run-basic';
import { byteLength, byteSubstring, joinBytes } from './bytes';

const someBytes = fc.array(fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom('荒', '𠮷', 'é', '\ufffd').map(bytesOf)))
  .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));

describe('OPTION CHARACTER BYTE', () => {
  it('keeps any bytes, however a string is put together or taken apart', () => {
    fc.assert(fc.property(someBytes, fc.nat(9), (bytes, cut) => {
      const text = stringOfBytes(bytes);
      assert.deepEqual([...bytesOf(text)], [...bytes]);
      assert.equal([...bytes].map(stringOfByte).reduce(joinBytes, ''), text);
      assert.equal(joinBytes(byteSubstring(text, 1, cut), byteSubstring(text, cut + 1, Infinity)), text);
    }), { seed: 2, numRuns: 500 });
  });

  it('keeps long strings apart that grow from one another', () => {
    fc.assert(fc.property(fc.constantFrom(40, 2000), fc.array(fc.tuple(fc.nat(2), fc.nat(255), someBytes), { maxLength: 30 }), (size, steps) => {
      const made = [{ text: 'a'.repeat(size), bytes: Buffer.alloc(size, 'a') }];
      for (const [back, byte, more] of steps) {
        const { text, bytes } = made[Math.max(made.length - 1 - back, 0)];
        const added = byte % 2 === 0 ? more : Uint8Array.of(byte);
        if (byte % 3 === 0) assert.equal(byteLength(text), bytes.length);
        made.push({ text: joinBytes(text, stringOfBytes(added)), bytes: Buffer.concat([bytes, added]) });
      }
      for (const { text, bytes } of made.reverse()) {
        assert.deepEqual([text, byteSubstring(text, size, Infinity)], [stringOfBytes(bytes), stringOfBytes(bytes.subarray(size - 1))]);
      }
    }), { seed: 2, numRuns: 300 });
  });

  it('does not encode a string again as it grows, or as another is read beside it', () => {
    const { encode } = TextEncoder.prototype;
    let encodedUnits = 0;
    TextEncoder.prototype.encode = function (text = '') {
      encodedUnits += text.length;
      return encode.call(this, text);
    };
    try {
      const source = 'あ'.repeat(1000);
      let copy = '';
      while (byteLength(copy) < byteLength(source)) copy = joinBytes(copy, byteSubstring(source, byteLength(copy) + 1, byteLength(copy) + 3));
      assert.equal(copy, source);
    } finally {
      TextEncoder.prototype.encode = encode;
    }
    assert.ok(encodedUnits < 5000, String(encodedUnits));
  });

  it('gives the published bytes of 荒川, and prints them as characters again', async () => {
    const source = 'OPTION CHARACTER BYTE\ns$ = "荒川"\nFOR i = 1 TO LEN(s$)\nPRINT ORD(s$(i:i));\nNEXT i\nPRINT POS(s$, "川");' +
      '\nFOR i = 1 TO 6\nPRINT MID$(s$, i, 1);\nNEXT i';
    assert.equal(await outputOf(source), ' 232  141  146  229  183  157  4 荒川');
  });

  it('copies a binary file', async () => {
    const bytes = Buffer.from([0xff, 0xfe, ...Array.from({ length: 256 }, (_, byte) => 255 - byte), 13, 10, 26]);
    const source = 'OPTION CHARACTER BYTE\nOPEN #1: NAME "a"\nOPEN #2: NAME "b"\nDO\nCHARACTER INPUT #1, IF MISSING THEN EXIT DO: c$\n' +
      'PRINT #2: CHR$(ORD(c$));\nLOOP';
    assert.deepEqual((await runBasic(source, { files: { a: bytes } })).files.contents.get('/b'), bytes);
  });
});
