import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { colorPresentations, documentColors } from './colors';

describe('colour swatches', () => {
  it('stand on constant colours that the program does not mix anew', async () => {
    const marked = 'SET LINE COLOR «4»\nIF x = 1 THEN SET COLOR «"青"»\nSET COLOR MIX(9) «1, .5, 0»\nSET AREA COLOR 9\nSET POINT COLOR c\nSET TEXT COLOR 256';
    const { document, mark } = await openMarked(marked);
    const found = documentColors(document);
    assert.equal(mark(found.map(({ range }) => range)), marked);
    assert.deepEqual(found.map(({ color: { red, green, blue } }) => [red, green, blue]), [[1, 0, 0], [0, 0, 1], [1, 0.5, 0]]);
    const picked = { red: 0.02, green: 0.98, blue: 0, alpha: 1 };
    assert.deepEqual([found[0], found[2]].map(({ range }) => colorPresentations(document, picked, range)[0].label), ['3', '.02, .98, 0']);
  });
});
