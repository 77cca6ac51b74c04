import assert from 'node:assert/strict';
import { printed, words } from '../../../test/numbers/printed';

const run = async (program: string): Promise<string> => words(await printed(`OPTION ARITHMETIC COMPLEX\n${program}`));

describe('a COMPLEX variable kept as two doubles', () => {
  it('is read whole before either part is set', async () => {
    assert.equal(await run('LET z = COMPLEX(1, 2)\nLET z = COMPLEX(IM(z), RE(z))\nLET z = z * z\nPRINT z'), '( 3 4)');
  });

  it('loses its imaginary part to a real value', async () => {
    assert.equal(await run('LET z, w = SQR(-1)\nLET z = 5\nREAD w\nDATA 7\nPRINT z; w'), '5 7');
  });

  it('goes to and from functions, arrays, SWAP and READ', async () => {
    const program = `DIM a(1)\nFUNCTION f(z)\nLET z = z + 1\nLET f = z * z\nEND FUNCTION
      READ u\nDATA (0 1)\nLET a(1) = f(u)\nLET v = 3\nSWAP v, a(1)\nPRINT u; v; a(1)`;
    assert.equal(await run(program), '( 0 1) ( 0 2) 3');
  });

  it('keeps its value when the assignment fails', async () => {
    const program = `LET z = COMPLEX(1, 2)\nWHEN EXCEPTION IN\nLET z = COMPLEX(3, MAXNUM) * 2\nUSE\nPRINT EXTYPE\nEND WHEN\nPRINT z`;
    assert.equal(await run(program), '1002 ( 1 2)');
  });
});
