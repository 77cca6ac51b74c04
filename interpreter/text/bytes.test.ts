import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bytesOf, stringOfByte, stringOfBytes } from '../../language/source/raw-bytes';
import { outputOf, runBasic } from '../../test/run-basic';
import { byteSubstring, joinBytes } from './bytes';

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
