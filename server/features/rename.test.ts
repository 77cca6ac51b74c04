import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { rename } from './rename';

describe('rename', () => {
  for (const [marked, name, result] of [
    ['PRINT "𠮷田"; ‸x; X\nDEF f(x) = x', '合計', 'PRINT "𠮷田"; 合計; 合計\nDEF f(x) = x'],
    ['LET ‸a = 1\nPRINT a + * a; "a"', 'b', 'LET b = 1\nPRINT b + * b; "a"'],
    ['LET ‸s$ = s$(1:2)', 't', 'LET t$ = t$(1:2)'],
    ['10 GOTO 2‸0\n20 GOSUB 20\n30 END', '25', '10 GOTO 25\n25 GOSUB 25\n30 END'],
    ['DECLARE EXTERNAL NUMERIC m.n\nPRINT ‸n; m.n\nEND\nMODULE m\nPUBLIC NUMERIC n\nEND MODULE', 'k',
      'DECLARE EXTERNAL NUMERIC m.k\nPRINT k; m.k\nEND\nMODULE m\nPUBLIC NUMERIC k\nEND MODULE'],
    ['PARACT a\nSIGNAL go\nWAIT EVENT ‸go\nLET go = 1\nEND PARACT', 'ready', 'PARACT a\nSIGNAL ready\nWAIT EVENT ready\nLET go = 1\nEND PARACT'],
    ['PRINT m.n\nEND\nMODULE ‸m\nPUBLIC NUMERIC n\nEND MODULE', 'unit', 'PRINT unit.n\nEND\nMODULE unit\nPUBLIC NUMERIC n\nEND MODULE'],
  ]) {
    it(`${JSON.stringify(marked)} to ${name}`, async () => {
      const { workspace, document, position, apply } = await openMarked(marked);
      assert.equal(apply(rename(workspace, document, position, name).changes![document.uri]), result);
    });
  }

  for (const [marked, name] of [
    ['LET ‸a = b', 'b'], ['LET ‸a = 1', 'PI'], ['LET ‸a = 1', 'a b'], ['LET ‸a = 1', 'a$'], ['DEF f(x) = x + ‸y', 'x'],
    ['10 GOTO 2‸0\n20 STOP\n30 END', '40'], ['PRINT ‸SIN(1)', 'sine'],
  ]) {
    it(`refuses ${JSON.stringify(marked)} to ${name}`, async () => {
      const { workspace, document, position } = await openMarked(marked);
      assert.throws(() => rename(workspace, document, position, name), /would not be valid|can be renamed/);
    });
  }

  it('changes a library and every program that MERGEs it', async () => {
    const files = { 't.lib': 'EXTERNAL SUB greet\nEND SUB', 'other.bas': 'CALL greet\nEND\nMERGE "t.lib"' };
    const { workspace, document, position, nameOf } = await openMarked('CALL ‸greet\nEND\nMERGE "t.lib"', files);
    const { changes } = rename(workspace, document, position, 'hello');
    assert.deepEqual(Object.entries(changes!).map(([uri, edits]) => [nameOf(uri), edits.length]), [['main.bas', 1], ['t.lib', 1], ['other.bas', 1]]);
  });
});
