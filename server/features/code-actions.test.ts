import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { codeActions } from './code-actions';
import { rewrite } from './commands';

describe('quick fixes', () => {
  for (const [marked, fixed, files] of [
    ['‸x = 1', 'LET x = 1'],
    ['DO\n‸WEND', 'DO\nLOOP'],
    ['IF 1 = 1 THEN\n‸ENDIF', 'IF 1 = 1 THEN\nEND IF'],
    ['PRINT 1 + 7 ‸MOD 2', 'PRINT 1 + MOD(7,2)'],
    ['‸DIM x AS INTEGER', 'DECLARE NUMERIC x'],
    ['  LET a = 1‸: PRINT a', '  LET a = 1\n  PRINT a'],
    ['PRINT ‸（1)', 'PRINT (1)'],
    ['PRINT "abc‸”', 'PRINT "abc"'],
    ['x‸＝1', 'x=1'],
    ['PRINT‸　1', 'PRINT 1'],
    ['IF 1 = 1 ‸PRINT 2', 'IF 1 = 1 THEN PRINT 2'],
    ['PRINT SIN(1‸', 'PRINT SIN(1)'],
    ['‸PRNIT 1', 'PRINT 1'],
    ['LET total = 1\nPRINT ‸totl', 'LET total = 1\nPRINT total'],
    ['10 REM\n20 CALL ‸s\n30 END\n40 EXTERNAL SUB s\n50 END SUB', '10 REM\n15 DECLARE EXTERNAL SUB s\n20 CALL s\n30 END\n40 EXTERNAL SUB s\n50 END SUB'],
    ['SUB s\n   FOR ‸i = 1 TO 2\n   NEXT i\nEND SUB\nFOR i = 1 TO 2\nCALL s\nNEXT i',
      'SUB s\n   LOCAL i\n   FOR i = 1 TO 2\n   NEXT i\nEND SUB\nFOR i = 1 TO 2\nCALL s\nNEXT i'],
    ['PRINT ‸cube(2)\nEND\n', 'PRINT cube(2)\nEND\nMERGE "lib/m.lib"\n', { 'lib/m.lib': 'EXTERNAL FUNCTION cube(x)\nLET cube = x^3\nEND FUNCTION' }],
  ] as [string, string, Record<string, string>?][]) {
    it(JSON.stringify(marked), async () => {
      const { workspace, document, position, apply } = await openMarked(marked, files);
      const results = codeActions(workspace, document, { start: position, end: position }).flatMap(({ edit }) => (edit ? [apply(edit.changes![document.uri])] : []));
      assert.ok(results.includes(fixed), JSON.stringify(results));
    });
  }

  it('fixes the full-width characters of a whole file, and leaves strings and remarks alone', async () => {
    const { workspace, document, position, apply } = await openMarked('PRINT ‸（１＋２）；"（答え）" ! １つめ\nＬＥＴ　ｘ＝３\nEND');
    const { command } = codeActions(workspace, document, { start: position, end: position }).find((action) => action.command)!;
    const { edits } = rewrite(workspace, document, command!.command, command!.arguments![1]);
    assert.equal(apply(edits), 'PRINT (1+2);"（答え）" ! １つめ\nLET　x=3\nEND');
  });
});
