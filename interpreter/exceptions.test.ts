import assert from 'node:assert/strict';
import { exceptionTexts } from '../language/messages/exception-texts';
import { MemoryFiles } from '../test/memory-files';
import { numbered, runBasic, type Setting } from '../test/run-basic';

const open = (attributes = '') => `OPEN #1: NAME "f"${attributes}`;
const holding = (text: string, attributes = '') => [open(attributes), { files: { f: text } }] as const;
const short = 'DECLARE STRING s$*2';
const chained = (line: string, body = '') => ({ files: { p: numbered(`${line}\n${body}`) } });

/** Statements are separated by ` / `. */
const fatal: [code: number, source: string, setting?: Setting][] = [
  [1001, 'PRINT 1E9999'],
  [1002, 'LET x = MAXNUM / LET x = x * 10'],
  [1003, 'PRINT EXP(9999)'],
  [1004, 'PRINT VAL("1E9999")'],
  [1005, 'DIM a(1) / LET a(1) = MAXNUM / MAT a = a + a'],
  [1006, 'READ x / DATA 1E9999'],
  [1008, `${open()} / INPUT #1: x`, { files: { f: '1E9999' } }],
  [1009, 'DIM a(1) / LET a(1) = MAXNUM / PRINT DOT(a, a)'],
  [1051, 'LET s$ = "ab" / DO / LET s$ = s$ & s$ / LOOP'],
  [1052, 'DIM a$(1) / LET a$(1) = "ab" / DO / MAT a$ = a$ & a$ / LOOP'],
  [1053, `${short} / READ s$ / DATA abc`],
  [1053, `${short} / LET s$ = "ab" / READ s$(1:1) / DATA xy`],
  [1105, `${short} / LET s$ = "ab" / ${open()} / INPUT #1: s$(2:1)`, { files: { f: 'x' } }],
  [1105, `${short} / ${open()} / LINE INPUT #1: s$`, { files: { f: 'abc' } }],
  [1106, `${short} / LET s$ = "abc"`],
  [1106, `${short} / LET s$ = "ab" / LET s$(1:0) = "c"`],
  [1106, `${short} / SUB p(t$) / LET t$ = "abc" / END SUB / CALL p(s$)`],
  [1106, 'DECLARE STRING a$(1)*2 / MAT a$ = "abc" & NUL$'],
  [1106, 'DEF f$*2 = "abc" / PRINT f$'],
  [2001, 'DIM a(2,2) / PRINT a(1,3)'],
  [2001, 'DIM a(3) / MAT a = ZER(2) / LET a(2.5) = 1'],
  [3001, 'PRINT 1 /0'],
  [3002, 'PRINT (-8) ^ .5'],
  [3003, 'PRINT 0 ^ (-1)'],
  [3004, 'PRINT LOG10(0)'],
  [3005, 'PRINT SQR(-1)'],
  [3006, 'PRINT REMAINDER(1, 0)'],
  [3007, 'PRINT ACOS(2)'],
  [3008, 'PRINT ANGLE(0, 0)'],
  [3009, 'DIM a(2,2) / MAT a = CON / MAT a = INV(a)'],
  [4001, 'PRINT VAL("1 2")'],
  [4002, 'PRINT CHR$(-1)'],
  [4003, 'PRINT ORD("")'],
  [4004, 'DIM a(1) / PRINT SIZE(a, 2)'],
  [4006, 'SET MARGIN 2'],
  [4007, 'SET ZONEWIDTH 0'],
  [4008, 'DIM a(1) / PRINT LBOUND(a, 0)'],
  [4009, 'DIM a(1) / PRINT UBOUND(a, 2)'],
  [4010, 'PRINT REPEAT$("a", -1)'],
  [4201, 'PRINT BVAL("12", 2)'],
  [4202, 'PRINT BVAL(REPEAT$("F", 99), 16)'],
  [4203, 'PRINT BSTR$(-1, 2)'],
  [4204, 'PRINT BSTR$(1, 3)'],
  [4301, 'CHAIN "p" WITH ("a")', chained('PROGRAM p(x)')],
  [4301, 'CHAIN "p" WITH (1)', chained('REM')],
  [4302, 'DIM a(1) / CHAIN "p" WITH (a)', chained('PROGRAM p(x(,))')],
  [4303, 'CHAIN "p" WITH (1)', chained('PROGRAM p(x)', 'OPTION ARITHMETIC NATIVE')],
  [5001, 'DIM a(2) / MAT a = ZER(3)'],
  [5001, 'DIM a(2) / MAT READ a(3) / DATA 1, 2, 3'],
  [6001, 'DIM a(2), b(3) / MAT a = a + b'],
  [6001, 'DIM a(2,3) / MAT a = a * a'],
  [6002, 'DIM a(2,3) / PRINT DET(a)'],
  [6003, 'DIM a(2,3) / MAT a = INV(a)'],
  [6004, 'DIM a(2,3) / MAT a = IDN'],
  [6005, 'DIM a(2) / MAT a = CON(0)'],
  [6101, 'DIM a$(2), b$(3) / MAT a$ = a$ & b$'],
  [7001, 'CLOSE #-1'],
  [7003, `${open()} / ${open()}`],
  [7004, 'PRINT #1: 1'],
  [7051, open(', RECSIZE VARIABLE LENGTH 0')],
  [7100, open(', ACCESS "SIDEWAYS"')],
  [7101, open(', ACCESS OUTPUT'), { files: readOnly() }],
  [7102, open(', ACCESS INPUT')],
  [7202, `${open()} / SET #1: RECORD 1`],
  [7203, `${open()} / READ #1, KEY "k": x`],
  [7204, `${open()} / SET #1: POINTER SAME`],
  ...([
    [7301, ', ACCESS INPUT', '', 'ERASE #1'],
    [7302, ', ACCESS INPUT', '', 'PRINT #1: 1'],
    [7303, ', ACCESS OUTPUT', '', 'INPUT #1: x'],
    [7305, '', '', 'INPUT #1: x'],
    [7308, '', 'a', 'PRINT #1: 1'],
    [7312, ', RECTYPE INTERNAL', '', 'SET #1: MARGIN 80'],
    [7313, ', ACCESS INPUT', '', 'SET #1: ZONEWIDTH 8'],
    [7317, ', RECTYPE INTERNAL', '', 'PRINT #1: 1'],
    [7318, ', RECTYPE INTERNAL', '1', 'INPUT #1: x'],
    [7321, ', ORGANIZATION STREAM, RECTYPE INTERNAL', '1', 'READ #1: x, SKIP REST'],
    [7402, ', ACCESS INPUT', '', 'DEBUG ON / TRACE ON TO #1'],
    [8011, '', '1,', 'INPUT #1: x, y'],
    [8011, ', ORGANIZATION STREAM, RECTYPE INTERNAL', '1', 'READ #1: x, y'],
    [8012, '', '1\n2', 'INPUT #1: x, y'],
    [8013, '', '1,2', 'INPUT #1: x'],
    [8101, '', 'a', 'INPUT #1: x'],
    [8105, '', '"a', 'INPUT #1: s$'],
    [8120, ', RECTYPE INTERNAL', '"a"', 'READ #1: x'],
    [8120, ', RECTYPE INTERNAL', ' 1 ', 'READ #1: s$'],
    [8301, ', RECSIZE VARIABLE LENGTH 3', '', 'PRINT #1, USING "####": 1'],
    [8302, ', RECSIZE VARIABLE LENGTH 3', 'abcd', 'LINE INPUT #1: s$'],
  ] as const).map(([code, attributes, content, source]): (typeof fatal)[number] => {
    const [opening, setting] = holding(content, attributes);
    return [code, `${opening} / ${source}`, setting];
  }),
  [7401, 'DEBUG ON / TRACE ON TO #1'],
  [8001, 'READ x'],
  [8101, 'READ x / DATA "1"'],
  [8201, 'PRINT USING "a&b #": 1'],
  [8202, 'PRINT USING "none": 1'],
  [8401, 'INPUT TIMEOUT 1: x', { input: '<timeout>\n' }],
  [8402, 'INPUT TIMEOUT -1: x'],
  [10001, 'ON 2 GOTO 10'],
  [10002, 'RETURN'],
  [10004, 'SELECT CASE 2 / CASE 1 / END SELECT'],
  [10005, 'CHAIN "absent"'],
  [12004, 'WAIT DELAY -1'],
  [-101, 'DEF f(x) = f(x) + 1 / PRINT f(1)'],
  [-101, 'GOSUB 10'],
  [-103, 'DIM a(1000000000, 1000000000)'],
];

function readOnly() {
  const files = new MemoryFiles({ f: '' });
  files.readOnly.add('f');
  return files;
}

/** Each is reported, and the output shows its recovery. */
const recovered: [code: number, source: string, input: string, output: string][] = [
  [1007, 'INPUT x / PRINT x', '1E9999\n1\n', '? 1E9999\n? 1\n 1 \n'],
  [1054, `${short} / INPUT s$ / PRINT s$`, 'abc\nab\n', '? abc\n? ab\nab\n'],
  [4005, 'PRINT "a"; TAB(0); "b"', '', 'a\nb\n'],
  [7002, 'CLOSE #0 / PRINT "open"', '', 'open\n'],
  [7002, 'PRINT #0, BEGIN: "printed"', '', 'printed\n'],
  [8002, 'INPUT x, y / PRINT x; y', '1\n2,3\n', '? 1\n? 2,3\n 2  3 \n'],
  [8003, 'INPUT x / PRINT x', '1,2\n3\n', '? 1,2\n? 3\n 3 \n'],
  [8003, 'INPUT x / PRINT x', '1,\n3\n', '? 1,\n? 3\n 3 \n'],
  [8102, 'INPUT s$ / PRINT s$', '"a\nb\n', '? "a\n? b\nb\n'],
  [8103, 'INPUT PROMPT "p": x, y / PRINT x; y', '1,\na\n2\n', 'p1,\n? a\n? 2\n 1  2 \n'],
  [8203, 'PRINT USING "a ## b": 123', '', 'a **\n 123 \n     b\n'],
  [8204, 'PRINT USING "#.#^^^": 1E10', '', '******\n 10000000000 \n      \n'],
  [10007, 'DEBUG ON / BREAK / PRINT "on"', '', 'on\n'],
];

const program = (source: string) => numbered(source.replaceAll(' / ', '\n'));

describe('exceptions', () => {
  for (const [code, source, setting] of fatal) {
    it(`${code} ends ${source}`, async () => {
      const { fatal: report } = await runBasic(program(source), { dialect: 'jis', ...setting });
      assert.equal(report?.code, code);
      assert.ok(exceptionTexts.has(code));
    });
  }

  for (const [code, source, input, expected] of recovered) {
    it(`${code} is recovered from in ${source}`, async () => {
      const { output, reports, fatal: report } = await runBasic(program(source), { dialect: 'jis', input });
      assert.deepEqual([reports.map((each) => each.code), output, report], [[code], expected, undefined]);
    });

    it(`${code} goes to a handler in ${source}`, async () => {
      const guarded = program(`WHEN EXCEPTION IN / ${source} / USE / PRINT "caught"; EXTYPE / END WHEN`);
      const { output, reports } = await runBasic(guarded, { dialect: 'jis', input });
      assert.ok(output.endsWith(`caught ${code} \n`), output);
      assert.deepEqual(reports, []);
    });
  }

  it('reports the offending values and the calls that led there', async () => {
    const { fatal: report } = await runBasic('DIM A(10)\nSUB put(i)\n   LET A(i) = 1\nEND SUB\nCALL put(11)\nEND');
    assert.equal(report?.message.en, 'subscript 11 is outside A(1 TO 10)');
    const stack = report.stack.map(({ routine, line, column, sourceLine }) => [routine, line, column, sourceLine]);
    assert.deepEqual(stack, [['put', 3, 4, '   LET A(i) = 1'], [undefined, 5, 1, 'CALL put(11)']]);
  });
});
