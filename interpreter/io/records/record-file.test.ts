import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MemoryFiles } from '../../../test/memory-files';
import { analyzeBasic, outputOf, runBasic } from '../../../test/run-basic';
import { runs } from '../../../test/sample-programs';

const open = (attributes: string, channel = 1) => `OPEN #${channel}: NAME "f", ${attributes}`;
const keyed = open('ORGANIZATION KEYED, RECTYPE INTERNAL');
const relative = open('ORGANIZATION RELATIVE, RECTYPE INTERNAL');
const native = open('RECTYPE NATIVE');
const keyedNative = open('ORGANIZATION KEYED, RECTYPE NATIVE');
const words = async (...lines: string[]) => (await outputOf(lines.join('\n'))).trim().replace(/\s+/g, ' ');

describe('a RELATIVE file', () => {
  const filled = [relative, 'WRITE #1, RECORD 6: 60', 'WRITE #1, RECORD 2: 20', 'WRITE #1, RECORD 5: 50'];

  for (const [setter, expected] of Object.entries({
    'POINTER BEGIN': '1 BEGIN', 'POINTER END': '7 END', 'POINTER SAME': '2 MIDDLE', 'POINTER NEXT': '5 MIDDLE', 'RECORD 3.6': '4 MIDDLE', 'RECORD 99': '99 END',
  })) {
    it(`is at ${expected} after ${setter}`, async () =>
      assert.equal(await words(...filled, 'READ #1, RECORD 2: x', `SET #1: ${setter}`, 'ASK #1: RECORD n, POINTER p$', 'PRINT n; p$'), expected));
  }

  it('is read in order with NEXT, and stops at an empty place without it', async () => {
    const loop = (setter: string) => ['SET #1: RECORD 2', 'DO', `READ #1, ${setter}IF MISSING THEN EXIT DO: x`, 'PRINT x;', 'LOOP', 'PRINT "|"'];
    assert.equal(await words(...filled, ...loop('NEXT, '), ...loop('')), '20 50 60 | 20 |');
  });

  it('ends after its highest record, also after DELETE and ERASE REST', async () => {
    const showEnd = ['SET #1: POINTER END', 'ASK #1: RECORD n', 'PRINT n'];
    assert.equal(await words(...filled, 'DELETE #1, RECORD 6', ...showEnd, 'SET #1: RECORD 4', 'ERASE REST #1', ...showEnd, 'ERASE #1', ...showEnd), '6 3 1');
  });

  it('is added to under ACCESS OUTPUT', async () =>
    assert.equal(await words(...filled, 'CLOSE #1', open('ACCESS OUTPUT'), 'WRITE #1: 70', open('ACCESS INPUT', 2), 'READ #2, RECORD 7: x', 'PRINT x'), '70'));
});

describe('a KEYED file', () => {
  const filled = [keyed, 'WRITE #1, KEY "d": 4', 'WRITE #1, KEY "b": 2', 'WRITE #1, KEY = "𠮷": 9', 'WRITE #1, KEY "ｚ": 8'];

  for (const [search, expected] of Object.entries({
    '"b"': 'b found', '"c"': 'd', '>= "c"': 'd found', '=> "b"': 'b found', '> "b"': 'd found', '> "ｚ"': '𠮷 found', '> "𠮷"': '', '>= ""': 'b found',
  })) {
    it(`seeks KEY ${search}`, async () => assert.equal(
      await words(...filled, 'DO', `SET #1: KEY ${search}, IF MISSING THEN EXIT DO`, 'LET f$ = " found"', 'EXIT DO', 'LOOP', 'ASK #1: KEY k$', 'PRINT k$; f$'), expected));
  }

  it('tells a later OPEN its attributes', async () => assert.equal(
    await words(open('ORGANIZATION "keyed", RECTYPE NATIVE, COLLATE NATIVE, RECSIZE VARIABLE LENGTH 40'), 'CLOSE #1', 'OPEN #1: NAME "f"',
      'ASK #1: ORGANIZATION o$, RECTYPE t$, COLLATE c$, RECSIZE s$ n, MARGIN m, POINTER p$', 'PRINT o$, t$, c$, s$, n, m, p$'),
    'KEYED NATIVE NATIVE VARIABLE 40 0 END'));

  it('keeps any string and every digit', async () => assert.equal(
    await words('OPTION ARITHMETIC RATIONAL', keyed, 'LET s$ = " ""a""," & CHR$(13) & CHR$(10) & "\\"', 'WRITE #1, KEY s$: 1/3, s$, ""', 'CLOSE #1',
      keyed, 'READ #1, KEY s$: x, t$, u$', 'IF s$ = t$ THEN PRINT x; LEN(u$)'), '1/3 0'));

  it('is left as it was by a WRITE that fails', async () => assert.equal(
    await words(...filled, 'WHEN EXCEPTION IN', 'REWRITE #1, KEY "b": 5, 1/0', 'USE', 'END WHEN', 'READ #1: x', 'PRINT x'), '2'));

  it('shows one channel what another writes and erases', async () => assert.equal(
    await words(...filled, open('ACCESS OUTIN', 2), 'WRITE #2, KEY "a": 1', 'READ #1, BEGIN: x', 'ERASE #1', 'WRITE #1, KEY "a": 7', 'READ #2, BEGIN: y', 'PRINT x; y'),
    '1 7'));

  it('agrees with a map, whatever is done to it and however often it is reopened', async () => {
    const step = fc.record({ verb: fc.constantFrom('WRITE', 'WRITE', 'REWRITE', 'DELETE', 'ERASE REST', 'reopen'), key: fc.constantFrom(...'abcdefg'), value: fc.nat(99) });
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 40 }), async (steps) => {
      const model = new Map<string, number>();
      const lines = steps.flatMap(({ verb, key, value }) => {
        if (verb === 'reopen') return ['CLOSE #1', keyed];
        if (verb === 'ERASE REST') {
          for (const other of model.keys()) if (other >= key) model.delete(other);
          return [`SET #1: KEY "${key}"`, 'ERASE REST #1'];
        }
        if (verb === 'DELETE') model.delete(key);
        else if (model.has(key) === (verb === 'REWRITE')) model.set(key, value);
        return ['DO', `${verb} #1, KEY "${key}", IF ${verb === 'WRITE' ? 'THERE' : 'MISSING'} THEN EXIT DO${verb === 'DELETE' ? '' : `: ${value}`}`, 'LOOP UNTIL 1 = 1'];
      });
      const listing = ['SET #1: POINTER BEGIN', 'DO', 'ASK #1: KEY k$', 'READ #1, IF MISSING THEN EXIT DO: x', 'PRINT k$; x', 'LOOP'];
      assert.equal(await words(keyed, ...lines, ...listing), [...model].sort().flat().join(' '));
    }), { seed: 1, numRuns: runs(60) });
  });
});

describe('a NATIVE record', () => {
  const roundTrip = (template: string, values: string, targets: string) =>
    words(native, `WRITE #1, WITH "${template}": ${values}`, `READ #1, BEGIN, WITH "${template}": ${targets}`, `PRINT ${targets}, "|"`);

  it('rounds numbers to their fields, halves away from zero', async () => assert.equal(
    await roundTrip('2 OF NUMERIC*2.1, 3 of numeric*.2, NUMERIC*3., NUMERIC*E', '1.25, -9.95, .005, -.004, .0004, 999.4, 1.5E-40', 'a, b, c, d, e, f, g'),
    '1.3 -10 .01 0 0 999 1.5E-40 |'));

  it('pads strings by characters', async () =>
    assert.equal(await outputOf(`${native}\nWRITE #1, WITH "STRING*4": "𠮷田"\nREAD #1, SAME, WITH "STRING*4": s$\nPRINT s$; "|"`), '𠮷田  |\n'));

  it('repeats groups, and ignores fields that are left over', async () =>
    assert.equal(await roundTrip('2 OF (STRING*1, SKIP (NUMERIC*1), NUMERIC*1), STRING*9', '"a", 1, "b", 2', 'a$, a, b$, b'), 'a 1 b 2 |'));

  it('keeps the SKIP fields in a REWRITE, the last ones too', async () => assert.equal(
    await words(keyedNative, 'WRITE #1, KEY "k", WITH "3 OF NUMERIC*2": 1, 2, 3', 'LET t$ = "SKIP NUMERIC*2, NUMERIC*2, SKIP NUMERIC*2"',
      'REWRITE #1, SAME, WITH t$: 20', 'READ #1, SAME, WITH t$: x', 'READ #1, SAME, WITH "3 OF NUMERIC*2": a, b, c', 'PRINT x; a; b; c'), '20 1 20 3'));

  it('gives a whole array to ? OF', async () => assert.equal(
    await words('DIM n(1), v(3), w(9), s$(2)', 'MAT v = CON', 'LET n(1) = 3', native, 'LET t$ = "NUMERIC*1, ? OF NUMERIC*1.1, ? OF STRING*2"',
      'MAT WRITE #1, WITH t$: n, v, s$', 'MAT READ #1, SAME, WITH t$: n, w(n(1)), s$', 'PRINT SIZE(w); w(3); LEN(s$(2))'), '3 1 2'));

  it('takes a TEMPLATE line that is continued', async () => assert.equal(
    await words(`10 ${native}`, '20 TEMPLATE: STRING*2, & ! name', '& NUMERIC*1.1 ! mark', '30 WRITE #1, WITH 20: "a", 1.26', '40 READ #1, SAME, WITH 20: s$, x', '50 PRINT x'), '1.3'));
});

describe('the exceptions of enhanced files', () => {
  const one = 'WRITE #1, KEY "a": 1';
  const cases: [number, ...string[]][] = [
    [7050, keyed, 'CLOSE #1', open('COLLATE NATIVE')],
    [7101, keyed, 'CLOSE #1', relative],
    [7101, 'OPEN #1: NAME "f"', 'PRINT #1: "text"', 'CLOSE #1', keyed],
    [7101, open('ORGANIZATION KEYED, RECTYPE DISPLAY')],
    [7101, open('ORGANIZATION STREAM, RECTYPE NATIVE')],
    [7202, keyed, 'READ #1, RECORD 1: x'],
    [7203, relative, 'DELETE #1, KEY "a"'],
    [7204, keyed, 'SET #1: POINTER SAME'],
    [7204, keyed, one, 'DELETE #1, SAME', 'READ #1, SAME: x'],
    [7204, keyed, one, 'WHEN EXCEPTION IN', 'WRITE #1: 1', 'USE', 'END WHEN', 'READ #1, SAME: x'],
    [7206, relative, 'SET #1: RECORD .4'],
    [7207, keyed, 'WRITE #1, KEY "": 1'],
    [7300, 'OPEN #1: NAME "f"', 'DELETE #1'],
    [7305, keyed, one, 'READ #1, KEY "A": x'],
    [7305, relative, 'WRITE #1, RECORD 2: 1', 'REWRITE #1, BEGIN: 1'],
    [7305, keyed, 'DELETE #1'],
    [7308, keyed, one, one],
    [7308, native, 'WRITE #1, WITH "NUMERIC*1": 1', 'WRITE #1, BEGIN, WITH "NUMERIC*1": 1'],
    [7312, keyed, 'SET #1: MARGIN 80'],
    [7314, keyed, 'WRITE #1, END: 1'],
    [7315, relative, 'WRITE #1, WITH "NUMERIC*1": 1'],
    [7316, native, 'READ #1: x'],
    [7317, keyed, 'PRINT #1: 1'],
    [7318, keyed, 'INPUT #1: x'],
    [7320, 'REWRITE #0: 1'],
    [7322, keyed, one, 'CLOSE #1', open('ACCESS INPUT'), 'DELETE #1'],
    [8012, keyed, one, 'READ #1, SAME: x, y'],
    [8013, keyed, 'WRITE #1, KEY "a": 1, 2', 'READ #1, SAME: x, SKIP REST', 'READ #1, SAME: x'],
    [8120, keyed, one, 'READ #1, SAME: s$'],
    ...['', 'STRING*0', 'NUMERIC*0.0', 'STRING*1.5', 'STRING*E', '? OF (STRING*1)', 'SKIP ? OF STRING*1', '(STRING*1', 'STRING*1,', '999999999 OF STRING*1']
      .map((template): [number, ...string[]] => [8251, native, `WRITE #1, WITH "${template}": 1`]),
    [8252, native, 'WRITE #1, WITH "STRING*1": 1'],
    [8253, native, 'WRITE #1, WITH "? OF NUMERIC*1": 1'],
    [8253, 'DIM v(2)', native, 'MAT WRITE #1, WITH "NUMERIC*1, ? OF NUMERIC*1": v'],
    [8254, native, 'WRITE #1, WITH "NUMERIC*1": 1, 2'],
    [8255, native, 'WRITE #1, WITH "NUMERIC*1.1": 9.96'],
    [8256, native, 'WRITE #1, WITH "STRING*2": "abc"'],
    [8301, `${keyed}, RECSIZE VARIABLE LENGTH 2`, 'WRITE #1, KEY "a": "abc"'],
    [8302, keyed, 'WRITE #1, KEY "a": "abc"', 'CLOSE #1', open('RECSIZE VARIABLE LENGTH 2'), 'READ #1: s$'],
  ];
  for (const [code, ...lines] of cases) {
    it(`raises ${code} at ${lines.at(-1)}`, async () => {
      const { fatal } = await runBasic(lines.join('\n'), { files: new MemoryFiles() });
      assert.deepEqual([fatal?.code, fatal?.stack[0].line], [code, lines.length]);
    });
  }

  for (const [code, text] of [
    ['wrong-line-kind', '10 WRITE #1, WITH 10: 1'],
    ['bad-template', 'TEMPLATE: NUMERIC*0.0'],
    ['wrong-clause', 'REWRITE #1, IF THERE THEN EXIT DO: 1'],
    ['wrong-clause', 'DELETE #1, WITH t$'],
    ['repeated-clause', 'DELETE #1, SAME, RECORD 1'],
  ]) {
    it(`rejects ${text}`, async () =>
      assert.deepEqual((await analyzeBasic(text)).diagnostics.filter(({ severity }) => severity === 'error').map((found) => found.code), [code]));
  }
});
