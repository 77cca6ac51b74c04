import assert from 'node:assert/strict';
import { contains } from '../../language/program/walk';
import { analyzeBasic, outputOf } from '../../test/run-basic';
import { needsNoCopies } from './array-sharing';

const lines = (text: string) => text.replaceAll(' / ', '\n');

async function isShared(text: string) {
  const { program } = await analyzeBasic(lines(text));
  return contains(program.main.body, (node) => node.kind === 'call' && node.routine.name === 'f' && needsNoCopies(node.routine, node.arguments));
}

describe('an array that is passed to a function', () => {
  const start = 'DIM a(2) / LET a(1) = 1';
  const copied = {
    'the function assigns to it': 'FUNCTION f(p()) / LET p(1) = 5 / LET f = 1 / END FUNCTION / PRINT f(a); a(1) / END',
    'the function changes the original': 'FUNCTION f(p()) / LET a(1) = 5 / LET f = p(1) / END FUNCTION / PRINT f(a); 1 / END',
    'the function reads into it': 'DATA 5 / FUNCTION f(p()) / READ p(1) / LET f = 1 / END FUNCTION / PRINT f(a); a(1) / END',
    'a SUB gets one of its elements':
      'SUB s(x) / LET x = 5 / END SUB / FUNCTION f(p()) / CALL s(p(1)) / LET f = 1 / END FUNCTION / PRINT f(a); a(1) / END',
    'a SUB further in changes the original':
      'SUB s / MAT a = ZER / END SUB / FUNCTION f(p()) / CALL s / LET f = p(1) / END FUNCTION / PRINT f(a); 1 / END',
    'a later argument changes the original':
      'FUNCTION g / LET a(1) = 5 / LET g = 0 / END FUNCTION / FUNCTION f(p(), x) / LET f = p(1) / END FUNCTION / PRINT f(a, g); 1 / END',
    'a handler changes it':
      'FUNCTION f(p()) / WHEN EXCEPTION IN / LET f = 1 / LET z = p(3) / USE / LET p(1) = 5 / END WHEN / END FUNCTION / PRINT f(a); a(1) / END',
    'the function changes an element under another name':
      'CALL s(a, a(1)) / END / EXTERNAL SUB s(b(), x) / FUNCTION f(p()) / LET x = 5 / LET f = p(1) / END FUNCTION / PRINT f(b); 1 / END SUB',
  };
  for (const [reason, text] of Object.entries(copied)) {
    it(`is a copy when ${reason}`, async () => assert.equal(await outputOf(lines(`${start} / ${text}`)), ' 1  1 \n'));
  }

  it('is not copied for a function that changes just what is its own', async () => {
    const text = `${start} / PRINT f(a, 3) / END / EXTERNAL FUNCTION f(p(), n) / DIM w(2) / MAT w = p / SWAP w(1), w(2) / ` +
      'IF n = 0 THEN LET f = w(2) ELSE LET f = f(p, n - 1) + p(1) / END FUNCTION';
    assert.equal(await isShared(text), true);
    assert.equal(await outputOf(lines(text)), ' 4 \n');
    assert.equal(await isShared(text.replace('MAT w = p', 'MAT p = w')), false);
  });
});
