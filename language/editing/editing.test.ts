import assert from 'node:assert/strict';
import fc from 'fast-check';
import { loadParser } from '../../disk/parser';
import { analyzeBasic, outputOf } from '../../test/run-basic';
import { mutatedPrograms, runs, samples } from '../../test/sample-programs';
import { analyze } from '../analyze';
import { convertToJis } from './convert-to-jis';
import { applyEdits } from './edits';
import { formatEdits } from './format';
import { removeLineNumbers, renumber } from './line-numbers';

async function rewritten(text: string, edit: (analysis) => ReturnType<typeof renumber>) {
  const edits = edit(await analyzeBasic(text));
  return Array.isArray(edits) ? applyEdits(text, edits) : `refused at ${edits.line}`;
}

async function converted(text: string) {
  const parser = await loadParser();
  const result = convertToJis(text, (next, dialect) => analyze(parser, { path: 'a.bas', text: next }, { dialect }));
  return 'reason' in result ? assert.fail(result.reason.en) : result;
}

/** The syntax of a program, without positions and the case of names. */
const meaningOf = ({ lines }) => JSON.stringify(lines.map(({ number, statement }) => [number?.value, statement?.kind === 'broken' ? 'broken' : statement]),
  (key, value) => (['start', 'end', 'hasKeyword'].includes(key) ? undefined : value?.key ?? value));

describe('the formatter', () => {
  it('is idempotent and never changes meaning', async function () {
    this.timeout(0);
    await fc.assert(fc.asyncProperty(mutatedPrograms, fc.boolean(), async (program, lowerCase) => {
      const text = lowerCase ? program.toLowerCase().replace(/^ +/gm, '') : program;
      const before = await analyzeBasic(text);
      const after = await analyzeBasic(applyEdits(text, formatEdits(before)));
      assert.equal(meaningOf(after), meaningOf(before));
      assert.deepEqual(formatEdits(after), []);
    }), { seed: 3, numRuns: runs(400) });
  });
});

describe('renumbering', () => {
  it('follows every kind of reference, and keeps line ends', async () => {
    const program = (n: number[]) => [
      `${n[0]} IF x = 1 THEN ${n[1]} ELSE ${n[2]}`, `${n[1]} ON x GOSUB ${n[0]}, ${n[7]}`, `${n[2]} RESTORE ${n[5]}`,
      `${n[3]} PRINT USING ${n[6]}: 1`, `${n[4]} READ IF MISSING THEN ${n[7]}: x`, `${n[5]} DATA 1`, `${n[6]} IMAGE: 1 #`,
      `${n[7]} DEF f = EXLINE`, '', `${n[8]} SUB s`, `${n[9]} IF EXLINE = ${n[3]} THEN GO TO ${n[10]}`, `${n[10]} END SUB`,
    ].join('\r\n');
    const numbers = (start: number, step: number) => Array.from({ length: 11 }, (_, index) => start + step * index);
    assert.equal(await rewritten(program(numbers(1, 1)), (analysis) => renumber(analysis, { start: 5, step: 5 })), program(numbers(5, 5)));
  });

  it('adds and removes numbers', async () => {
    const bare = 'DO\n   GOTO 7\nLOOP\n7 END';
    assert.equal(await rewritten(bare, renumber), '100 DO\n110    GOTO 130\n120 LOOP\n130 END');
    assert.equal(await rewritten(await rewritten(bare, renumber), removeLineNumbers), bare.replaceAll('7', '130'));
  });

  for (const text of ['10 PRINT\n20 GOTO 110\n30 END', '10 PRINT\n20 PRINT USING 110: 1', '10 PRINT\n20 IF x THEN GOTO 10 10', '10 PRINT\n10 END']) {
    it(`refuses ${JSON.stringify(text)}`, async () => assert.equal(await rewritten(text, renumber), 'refused at 2'));
  }

  it('leaves the output of every sample as it was', async () => {
    for (const { name, code, input, files } of samples.filter((sample) => !/EXLINE|TRACE|MERGE/.test(sample.code))) {
      assert.equal(await outputOf(await rewritten(code, renumber), { input, files }), await outputOf(code, { input, files }), name);
    }
  });
});

describe('Convert to JIS', () => {
  it('makes a program of habits standard, with the same output', async () => {
    const habits = [
      "' habits", 'OPTION ARITHMETIC NATIVE', 'INPUT "n";n', '', 's$="a"+"b"', 'FOR i=1 TO n', '\t? s$;2*-i;twice(i)', 'NEXT',
      'PRINT USING "##";n', 'READ r$', 'IF n<0 THEN END', 'PLOT 0,0;', 'CALL hello()', `PRINT r$;${'1+'.repeat(90)}1`, 'END', 'DATA a/b',
      'FUNCTION twice(x)', 'twice=x*2', 'END FUNCTION', 'EXTERNAL SUB hello', 'PRINT　"hello"', 'END SUB', '! the end',
    ].join('\r\n');
    const { text, remaining } = await converted(habits);
    assert.deepEqual(remaining.map(({ code, line }) => `${line} ${code}`), [], text);
    assert.ok(!/(?<!\r)\n/.test(text));
    assert.equal(await outputOf(text, { dialect: 'jis', input: '2\n' }), await outputOf(habits, { input: '2\n' }));
  });

  it('lists what it cannot change', async () => {
    const { remaining } = await converted('SWAP a, b\nLET 合計 = FACT(3)');
    assert.deepEqual(remaining.map(({ code, line }) => `${line} ${code}`), ['1 addition', '2 non-ascii-name', '2 addition']);
  });

  it('leaves the output of every sample as it was', async () => {
    for (const { name, code, input, files } of samples.filter((sample) => !/EXLINE|TRACE|MERGE/.test(sample.code))) {
      assert.equal(await outputOf((await converted(code)).text, { input, files }), await outputOf(code, { input, files }), name);
    }
  });
});
