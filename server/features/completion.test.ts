import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { completion, resolveCompletion } from './completion';
import { signatureHelp } from './signature-help';

describe('completion', () => {
  const procedures = '\nEND\nEXTERNAL SUB greet\nLET hidden = 1\nEND SUB\nEXTERNAL FUNCTION twice(x)\nEND FUNCTION';
  for (const [marked, offered, withheld] of [
    ['PR‸', ['PRINT', 'FOR … NEXT', 'SET WINDOW'], ['SIN']],
    ['FOR k = 1 TO 2\n‸', ['NEXT k'], ['LOOP']],
    ['IF 1 = 1 THEN\nEND ‸', ['IF'], ['SUB']],
    ['SET LINE ‸', ['COLOR', 'STYLE'], ['WINDOW']],
    [`LET 合計 = 1\nPRINT 2 * (t‸${procedures}`, ['合計', 'twice', 'SIN'], ['hidden', 'greet', 'PRINT', 't', 'GCD', 'ZER']],
    ['OPTION ARITHMETIC RATIONAL\nPRINT ‸', ['GCD', 'USING'], ['MAXNUM']],
    [`IF 1 = 1 THEN CALL ‸${procedures}`, ['greet'], ['twice', 'SIN']],
    ['LET outer = 1\nSUB s(inner)\nLET y = ‸\nEND SUB', ['outer', 'inner'], []],
    ['SUB s(inner)\nEND SUB\nLET y = ‸', ['SIN'], ['inner']],
    ['DRAW ‸', ['GRID', 'CIRCLE'], ['SIN']],
    ['DRAW GRID WITH ‸', ['SHIFT'], ['SIN']],
    ['OPTION ANGLE ‸', ['DEGREES', 'RADIANS'], ['NATIVE']],
    ['10 DATA 1\n20 RESTORE ‸\n30 END', ['10'], ['30']],
    ['PRINT m.‸\nEND\nMODULE m\nPUBLIC NUMERIC open\nSHARE NUMERIC shut\nEND MODULE', ['open'], ['shut']],
    ['DECLARE STRUCTURE s: NUMERIC\nDECLARE SHARED box OF s\nDECLARE MESSAGE post OF s\nPARACT a\nSEND TO ‸\nEND PARACT', ['post'], ['box', 'SIN']],
    ['DECLARE STRUCTURE s: NUMERIC\nDECLARE SHARED box OF ‸', ['s'], ['SIN']],
    ['PARACT a\nSTART ‸\nEND PARACT\nPARACT b\nEND PARACT', ['b'], ['SIN']],
    ['PARACT a\nSEIZE n\n‸', ['END SEIZE'], ['LOOP']],
    ['FOR i = 1 ‸', ['TO'], ['SIN']],
    ['IF a < 1 T‸', ['THEN'], ['TAN']],
    ['10 REM dialect: jis\n20 LET x = ‸', ['SIN'], ['FACT']],
    ['PRINT "a ‸', [], ['SIN']],
    ['PRINT 1 ! a ‸', [], ['SIN']],
  ] as [string, string[], string[]][]) {
    it(JSON.stringify(marked), async () => {
      const { document, position } = await openMarked(marked);
      const labels = completion(document, position, true).map(({ label }) => label);
      assert.deepEqual([...offered, ...withheld].filter((label) => labels.includes(label)), offered);
    });
  }

  it('adds help to the item that is shown', async () => {
    const { document, position } = await openMarked('PRINT ‸');
    const item = completion(document, position, false).find(({ label }) => label === 'SQR')!;
    assert.match(JSON.stringify(resolveCompletion(item, 'ja').documentation), /平方根/);
  });
});

describe('signature help', () => {
  for (const [marked, shown] of [
    ['PRINT MOD(SIN(1), ‸', 'MOD(x, «y»)'],
    ['PRINT POS("a,(", "b", (1 + ‸', 'POS(s$, part$ [, «from»])'],
    ['DIM a(2, 3)\nPRINT UBOUND(a, ‸', 'UBOUND(array, «dimension»)'],
    ['DIM a(2, 3)\nLET a(1, ‸', 'a(1 TO 2, «1 TO 3»)'],
    ['CALL s(a, ‸\nEND\nEXTERNAL SUB s(m(,), n, #1)\nEND SUB', 'EXTERNAL SUB s(m(,), «n», #1)'],
    ['SET WINDOW -1, 1, ‸', 'SET WINDOW left, right, «bottom», top'],
    ['PRINT SIN(1) ‸', undefined],
  ]) {
    it(JSON.stringify(marked), async () => {
      const { document, position } = await openMarked(marked!);
      const help = signatureHelp(document, position);
      const { label, parameters } = help?.signatures[help.activeSignature!] ?? {};
      const [start, end] = (parameters?.[help!.activeParameter!].label ?? []) as number[];
      assert.equal(label && `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`, shown);
    });
  }
});
