import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyzeBasic, numbered, outputOf, runBasic } from '../../../test/run-basic';
import { runs } from '../../../test/sample-programs';

const fixed = (lines: string[]) => ['OPTION ARITHMETIC FIXED*8.2', ...lines].join('\n');
const words = async (lines: string[], input?: string) => (await outputOf(fixed(lines), { input })).trim().replace(/\s+/g, ' ');

describe('fixed decimal', () => {
  const cases: Record<string, [expected: string, ...lines: string[]]> = {
    'prints a constant as it is written': ['12.300 .0012300 123000000 .00000 0 -1.5', 'PRINT 12.300; 12.300E-4; 12.300E7; 00.00E-3; 0.0E3; -1.5'],
    'prints a variable with all its decimals, also before it is set': ['.00 0 .0000 .00 .00', 'DECLARE NUMERIC*3 n, v(2)*1.4', 'LET y = -.001', 'PRINT x; n; v(2); y; " "; STR$(x)'],
    'prints an expression with the default decimals, and a whole function without': ['.33 2 3.00 3 1.2346', 'PRINT 1/3; INT(2.5); INT(2.5) + 1; LEN("abc"); ROUND(1.23456, 4)'],
    'rounds halves away from zero when it stores': ['1.56 -1.56 1.55', 'LET a = 1.555', 'LET b = -1.555', 'LET c = 1.5549', 'PRINT a; b; c'],
    'rounds for each target of one LET': ['1.26 1.3', 'DECLARE NUMERIC b*1.1', 'LET a, b = 1.256', 'PRINT a; b'],
    'is exact in 18 digits': ['999999999999999999 .123456789012345679', 'DECLARE NUMERIC a*18, b*.18', 'LET a = 999999999999999998', 'LET b = .123456789012345678 + 1E-18', 'LET a = a * a / a + 1', 'PRINT a; b'],
    'rounds what READ and INPUT give': ['1.01 2.35 3.00', 'DIM v(2)', 'READ x', 'MAT READ v', 'DATA 1.005, 2.345, 3', 'PRINT x; v(1); v(2)'],
    'rounds MAT results to the target': ['.3 .3 .00 .00', 'DECLARE NUMERIC a(2,2)*1.1', 'DIM b(2,2), v(2), w(1+1)', 'MAT b = 3 * IDN', 'MAT a = INV(b)', 'MAT v = ZER', 'PRINT a(1,1); a(2,2); v(1); w(2)'],
    'rounds arguments and results of functions': ['2.600 1.3', 'DEF f*3.3(x*1.1) = 2 * x', 'FUNCTION g*1.1(v()*1.1)', 'LET g = v(1)', 'END FUNCTION', 'DIM v(1)', 'LET v(1) = 1.25', 'PRINT f(1.25); g(v)'],
    'rounds a value for a SUB, and shares a variable of the same size': ['1.3 2.3', 'DECLARE NUMERIC y*1.1', 'SUB s(x*1.1, z*1.1)', 'PRINT x', 'LET z = x + 1.04', 'END SUB', 'CALL s(1.25, y)', 'PRINT y'],
    'has the elementary functions to every digit': ['1.41421356237309505 3.14159265358979324 3 0', 'DECLARE NUMERIC*1.17 a, b', 'LET a = SQR(2)', 'LET b = 4 * ATN(1)', 'PRINT a; b; INT(LOG10(1000)); SGN(8^(1/3) - 2)'],
    'writes the value of an expression to a file in full': ['.3333 2.5', 'DECLARE NUMERIC y*.4, z*1.1', 'OPEN #1: NAME "f", RECTYPE INTERNAL', 'WRITE #1: 1/3, 2.45', 'READ #1, BEGIN: y, z', 'PRINT y; z'],
    'tells the size of a datum': ['NUMERIC*08.02 NUMERIC*00.05', 'OPEN #1: NAME "f", ORGANIZATION STREAM', 'LET x = -1', 'WRITE #1: x, 0.12345', 'SET #1: POINTER BEGIN', 'ASK #1: DATUM a$', 'READ #1: x', 'ASK #1: DATUM b$', 'PRINT a$, b$'],
    'formats with USING': ['0.3333', 'PRINT USING "%.####": 1/3'],
    'leaves the target alone when it overflows': ['1011 1.00 1.00', 'DIM v(2), w(2)', 'MAT v = CON', 'MAT w = CON', 'LET w(2) = 100', 'WHEN EXCEPTION IN', 'MAT v = 1E7 * w', 'USE', 'PRINT EXTYPE; v(1); v(2)', 'END WHEN'],
    'is passed on to an external procedure': ['.33', 'CALL s(1/3)', 'END', 'EXTERNAL SUB s(x)', 'PRINT x', 'END SUB'],
  };
  for (const [title, [expected, ...lines]] of Object.entries(cases)) it(title, async () => assert.equal(await words(lines), expected));

  it('adds, multiplies and divides as whole numbers of cents do', async () => {
    const cents = fc.bigInt(-(10n ** 9n), 10n ** 9n);
    const written = (value: bigint) => `${value < 0n ? '-' : ''}${String(value < 0n ? -value : value).padStart(2, '0').replace(/(..)$/, '.$1')}`;
    const rounded = (top: bigint, bottom: bigint) => (2n * top + (top < 0n === bottom < 0n ? bottom : -bottom)) / (2n * bottom);
    await fc.assert(fc.asyncProperty(cents, cents.filter((value) => value !== 0n), async (a, b) => assert.equal(
      await words(['DECLARE NUMERIC*16.2 s, p, q', 'INPUT PROMPT "": a, b', 'LET s = a + b', 'LET p = a * b', 'LET q = a / b', 'PRINT s; p; q'], `${written(a)},${written(b)}`),
      [`${written(a)},${written(b)}`, ...[a + b, rounded(a * b, 100n), rounded(100n * a, b)].map(written)].join(' '),
    )), { seed: 1, numRuns: runs(150) });
  });

  for (const [code, ...lines] of [
    [1001, 'PRINT 1234567890123456789'], [1002, 'PRINT MAXNUM + 1'], [1002, 'PRINT 10^1000'], [1003, 'PRINT EXP(1E17)'], [1004, 'PRINT VAL("1E18")'],
    [1010, 'PRINT', 'DECLARE NUMERIC x*10.9'], [1011, 'LET x = 99999999.995'], [1011, 'DATA 1E8', 'READ x'], [1011, 'DIM v(1)', 'DATA 1E8', 'MAT READ v'],
    [1011, 'DEF f(x*.2) = x', 'PRINT f(1)'], [1011, 'DECLARE NUMERIC i*1', 'FOR i = 1 TO 9', 'NEXT i'], [3001, 'PRINT 1/0'], [3002, 'PRINT (-8)^.5'], [3003, 'PRINT 0^(-1)'],
  ] as [number, ...string[]][]) {
    it(`raises ${code} at ${lines.at(-1)}`, async () => {
      const { fatal } = await runBasic(fixed(lines));
      assert.deepEqual([fatal?.code, fatal?.stack[0].line], [code, lines.length + 1]);
    });
  }

  const option = 'OPTION ARITHMETIC FIXED*8.2';
  for (const [code, ...lines] of [
    ['size-needs-fixed', 'DEF f*3.1(x) = x'], ['size-needs-fixed', 'SUB s(x*3)', 'END SUB'],
    ['option-late', 'DECLARE NUMERIC x', option], ['option-late', 'FUNCTION f$(x)', 'LET f$ = ""', 'END FUNCTION', option],
    ['size-mismatch', option, 'DIM v(2)', 'SUB s(w()*3)', 'END SUB', 'CALL s(v)'],
    ['size-mismatch', option, 'DECLARE EXTERNAL FUNCTION f', 'END', 'EXTERNAL FUNCTION f', 'OPTION ARITHMETIC FIXED*4.2', 'LET f = 1', 'END FUNCTION'],
    ['mixed-arithmetic', option, 'DECLARE EXTERNAL SUB s', 'CALL s(1)', 'END', 'EXTERNAL SUB s(x)', 'END SUB'],
    ['option-conflict', option, 'OPTION ARITHMETIC FIXED*8.3'],
  ]) {
    it(`reports ${code} in ${lines.join(' / ')}`, async () => {
      const { diagnostics } = await analyzeBasic(numbered(lines.join('\n')), { dialect: 'jis' });
      assert.deepEqual(diagnostics.filter(({ severity }) => severity === 'error').map((found) => found.code), [code]);
    });
  }
});
