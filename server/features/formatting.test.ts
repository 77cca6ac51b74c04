import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { format, formatOnEnter } from './formatting';

const options = { tabSize: 3, insertSpaces: true };

describe('formatting', () => {
  it('indents, capitalises and adds LET', async () => {
    const { document, apply } = await openMarked('for to=1 to 2  \nif sin(to)>0 then x=len("a b")\n      next to\nend\nexternal sub s\nrem Keep\nend sub');
    const expected = 'FOR to=1 TO 2\n   IF SIN(to)>0 THEN LET x=LEN("a b")\nNEXT to\nEND\nEXTERNAL SUB s\nREM Keep\nEND SUB';
    assert.equal(apply(format(document, options)), expected);
  });

  it('lines up numbered lines, and keeps to a range', async () => {
    const { document, apply } = await openMarked('90 do\n100 print\n110 loop');
    assert.equal(apply(format(document, options)), '90  DO\n100    PRINT\n110 LOOP');
    assert.equal(apply(format(document, options, { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } })), '90 do\n100    PRINT\n110 loop');
  });

  for (const [marked, result] of [
    ['for i=1 to 2\n‸', 'FOR i=1 TO 2\n   '],
    ['DO\n   x=1\n   loop\n   ‸', 'DO\n   x=1\nLOOP\n'],
    ['10 DO\n20 x=1\n‸', '10 DO\n20    LET x=1\n30    '],
    ['10 PRINT\n‸\n20 END', '10 PRINT\n15 \n20 END'],
    ['10 PRINT\n‸\n11 END', '10 PRINT\n   \n11 END'],
    ['10 PRINT\n20 \n‸', '10 PRINT\n\n'],
  ]) {
    it(`on Enter: ${JSON.stringify(marked)}`, async () => {
      const { document, position, apply } = await openMarked(marked);
      assert.equal(apply(formatOnEnter(document, position, options)), result);
    });
  }
});
