import assert from 'node:assert/strict';
import { printed, words } from '../../test/numbers/printed';

describe('a NATIVE matrix product', () => {
  const fill = 'OPTION ARITHMETIC NATIVE\nDIM a(2,3), b(3,7), c(2,7)\nFOR k = 1 TO 3\nLET a(1,k) = 1/k\nLET a(2,k) = k/7'
    + '\nFOR j = 1 TO 7\nLET b(k,j) = j/(k+2)\nNEXT j\nNEXT k';

  it('has the bits of sums from left to right', async () => {
    const check = 'FOR i = 1 TO 2\nFOR j = 1 TO 7\n'
      + 'IF c(i,j) = a(i,1)*b(1,j) + a(i,2)*b(2,j) + a(i,3)*b(3,j) THEN LET same = same + 1';
    assert.equal(words(await printed(`${fill}\nMAT c = a * b\n${check}\nNEXT j\nNEXT i\nPRINT same`)), '14');
  });

  it('raises 1005 on overflow', async () => {
    const program = `${fill}\nLET a(2,1) = MAXNUM\nWHEN EXCEPTION IN\nMAT c = a * b\nUSE\nPRINT EXTYPE\nEND WHEN`;
    assert.equal(words(await printed(program)), '1005');
  });
});
