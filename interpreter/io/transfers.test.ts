import assert from 'node:assert/strict';
import { numbered, outputOf, runBasic } from '../../test/run-basic';

describe('transfers in the standard dialect', () => {
  it('asks again for a reply that overfills a string through its substring', async () => {
    const program = numbered('DECLARE STRING a$*3\nLET a$ = "ab"\nINPUT a$(1:1)\nPRINT a$');
    const { output } = await runBasic(program, { dialect: 'jis', input: 'xyz\nxy\n' });
    assert.equal(output, '? xyz\n? xy\nxyb\n');
  });

  it('gives ELAPSED a positive time for a reply that was typed ahead', async () => {
    assert.equal(await outputOf(numbered('INPUT ELAPSED t: x\nPRINT SGN(t)'), { dialect: 'jis', input: '5\n' }), '? 5\n 1 \n');
  });

  it('traces what MAT READ assigns', async () => {
    const program = numbered('DEBUG ON\nTRACE ON\nDIM a(2)\nDATA 4, 5\nMAT READ a');
    assert.equal(await outputOf(program, { dialect: 'jis' }), '50 a(1)=4\n50 a(2)=5\n');
  });

  it('ends an open PRINT record before a WRITE', async () => {
    const program = numbered(`OPEN #1: NAME "f"
      PRINT #1: "a";
      WRITE #1: "b"
      LINE INPUT #1, BEGIN: p$, q$
      PRINT p$; "/"; q$`);
    assert.equal(await outputOf(program, { dialect: 'jis' }), 'a/b\n');
  });
});
