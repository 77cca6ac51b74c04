// Results printed in Decimal BASIC's help, in its author's guide (十進BASIC 利用の手引き) and by its users.
import assert from 'node:assert/strict';
import { printed, words } from './printed';

/** A title, a program, and what it prints, spacing aside. */
type Row = readonly [title: string, program: string, expected: string];

const each = (values: string, statement: string): string =>
  `DATA ${values}\nDO\nREAD IF MISSING THEN EXIT DO: x\n${statement}\nLOOP`;
const places = (count: number): string => `PRINT USING "###########.${'#'.repeat(count)}"`;
const firstOverflow = (arithmetic: string): string =>
  `OPTION ARITHMETIC ${arithmetic}\nLET p = 1\nWHEN EXCEPTION IN\nFOR n = 1 TO 999\nLET p = p * n\nNEXT n\nUSE\nPRINT n\nEND WHEN`;
const series = (count: number, each: string, last = ''): string =>
  `LET s, t = 1\nFOR n = 1 TO ${count}\nLET t = t / n\nLET s = s + t\n${each}\nNEXT n\n${last}`;

const numbers: readonly Row[] = [
  ['a DEF', 'DEF f(x) = SIN(x) + 2 * COS(x)\nPRINT f(2)', '7.70037537313969E-2'],
  ['roots of tenths', 'FOR x = .1 TO .9 STEP .1\nPRINT SQR(x)\nNEXT x', `.316227766016838 .447213595499958 .547722557505166
    .632455532033676 .707106781186548 .774596669241483 .836660026534076 .894427190999916 .948683298050514`],
  ['roots to 17 digits', each('2,3,5,6,7,8,10,11,12', `${places(16)}: SQR(x)`), `1.4142135623730950 1.7320508075688772
    2.2360679774997896 2.4494897427831780 2.6457513110645906 2.8284271247461900 3.1622776601683794 3.3166247903553998
    3.4641016151377546`],
  ['stored roots', each('2,3,5,7,12', `LET r = SQR(x)\n${places(16)}: r`),
    '1.4142135623731000 1.7320508075688800 2.2360679774997900 2.6457513110645900 3.4641016151377500'],
  ['the limbs of a quotient', each('0,1,2,9,10', `${places(38)}: 10^x / 7`), `.14285714285714285714285714285714285700
    1.42857142857142857142857142800000000000 14.28571428571428571428571428500000000000
    142857142.85714285714285714285714285700000000000 1428571428.57142857142857142800000000000000000000`],
  ['the series for e', series(10, 'PRINT s'), `2 2.5 2.66666666666667 2.70833333333334 2.71666666666667 2.71805555555556
    2.71825396825397 2.71827876984127 2.71828152557319 2.71828180114638`],
  ['what it lacks', series(10, 'PRINT s - EXP(1)'), `-.718281828459045 -.218281828459045 -5.16151617923752E-2 -9.9484951257052E-3
    -1.6151617923752E-3 -2.262729034852E-4 -2.78602050752E-5 -3.0586177752E-6 -3.028858552E-7 -2.73126652E-8`],
  ['twenty terms', series(20, '', 'PRINT s; s - EXP(1)'), '2.71828182845904 -5.2E-15'],
  ['ACOS', each('-1,-.5,0,.5,1', 'PRINT ACOS(x)'), '3.14159265358979 2.0943951023932 1.5707963267949 1.0471975511966 0'],
  ['ATN and ANGLE', 'PRINT ATN(.5); ATN(1); ANGLE(0, 1)', '.463647609000806 .785398163397448 1.5707963267949'],
  ['COS', each('.314,.628,1.57,3.14', 'PRINT COS(x)'), '.951105719935495 .809204180988032 7.96326710733325E-4 -.99999873172754'],
  ['COSH', each('-10,-9,-6,-2', 'PRINT COSH(x)'), '11013.2329201033 4051.54202549259 201.715636122456 3.76219569108363'],
  ['precedence', 'PRINT 1+3*2^3; 2^3^3', '25 512'],
  ['exact results', 'PRINT 0^0; SQR(49) - 7\nWHEN EXCEPTION IN\nPRINT (-32)^0.2\nUSE\nPRINT EXTYPE\nEND WHEN', '1 0 3002'],
  ['a root squared', each('120,144', 'IF SQR(x)^2 = x THEN PRINT "yes" ELSE PRINT "no"'), 'no yes'],
  ['MOD', 'PRINT MOD(-1, 3); MOD(4.71, 3.14)', '2 1.57'],
  ['the limits', 'PRINT MAXNUM / 1E99; EPS(0) / 1E-99; EPS(1) / 1E-14; EPS(9.99) / 1E-14', '1 1 1 1'],
  ['ROUND with fractional places', 'PRINT ROUND(87654321.0987, -3.50000000002)', '87650000'],
  ['the first factorial beyond DECIMAL', firstOverflow('DECIMAL'), '70'],
  ['the first beyond NATIVE', firstOverflow('NATIVE'), '171'],
  ['the first beyond COMPLEX', firstOverflow('COMPLEX'), '171'],
  ['the first beyond DECIMAL_HIGH', firstOverflow('DECIMAL_HIGH'), '453'],
  ['452!', 'OPTION ARITHMETIC DECIMAL_HIGH\nLET f$ = STR$(FACT(452))\nPRINT LEN(f$); f$(1:10)', '1006 3533506829'],
  ['170! and the limit', 'OPTION ARITHMETIC NATIVE\nLET p = 1\nFOR n = 1 TO 170\nLET p = p * n\nNEXT n\nPRINT p; MAXNUM',
    '7.25741561530799E+306 1.79769313486232E+308'],
  ['2 to the power i', 'OPTION ARITHMETIC COMPLEX\nLET z = 2^SQR(-1)\nPRINT z; STR$(RE(z)); " "; STR$(IM(z))',
    '( .769238901363972 .638961276313635) .769238901363972 .638961276313635'],
];

const formats: readonly Row[] = [
  ['# places', each('-4,-3,0,1', 'PRINT USING "##.######": SIN(x)'), '.756802 -.141120 .000000 .841471'],
  ['% places', each('-4,-3,0,1', 'PRINT USING "--%.######": SIN(x)'), '0.756802 -0.141120 0.000000 0.841471'],
  ['a plus sign', each('-.75,0,1.5', 'PRINT USING "+%.###": x'), '-0.750 +0.000 +1.500'],
  ['an exponent', each('-1.5,-.75,0,.25,1', 'PRINT USING "+%.########^^^^": TAN(x)'),
    '-1.41014199E+01 -9.31596460E-01 +0.00000000E+00 +2.55341921E-01 +1.55740772E+00'],
  ['commas', each('8,10,32', 'PRINT USING "###,###,###,###": 2^x'), '256 1,024 4,294,967,296'],
];

const others: readonly Row[] = [
  ['an INTERNAL file', `OPEN #1: NAME "roots.txt", RECTYPE INTERNAL\nERASE #1\nWRITE #1: 0, 0\nWRITE #1: .1, SQR(.1)\nCLOSE #1
    OPEN #1: NAME "roots.txt"\nLINE INPUT #1: a$\nLINE INPUT #1: b$\nPRINT a$; b$`, '0 , 0 .1 , .316227766016838'],
  ['substrings', 'LET a$, b$ = "123456789"\nLET a$(5:4) = "abc"\nLET b$(5:7) = ""\nPRINT a$, b$', '1234abc56789 123489'],
  ['ORD of kanji', 'PRINT ORD("荒"); ORD("川")', '33618 24029'],
  ['DIM run again', 'WHEN EXCEPTION IN\nFOR n = 0 TO 2\nDIM a(n)\nPRINT n\nNEXT n\nUSE\nPRINT EXTYPE\nEND WHEN', '0 1 5001'],
  ['REDIM of a vector', 'DIM a(4)\nMAT READ a\nDATA 1,2,3,4\nMAT REDIM a(0 TO 2)\nMAT PRINT a\nMAT REDIM a(4)\nMAT PRINT a',
    '1 2 3 1 2 3 4'],
  ['REDIM of a matrix', 'DIM a(2,3)\nMAT READ a\nDATA 1,2,3,4,5,6\nMAT REDIM a(3,2)\nPRINT a(1,2); a(2,1); a(3,1)', '2 3 5'],
  ['SHIFT', 'DIM a(4,4)\nMAT a = SHIFT(2, 3)\nMAT PRINT a', '1 0 0 0 0 1 0 0 0 0 1 0 2 3 0 1'],
  ['LOCAL', `FUNCTION f\nLET r = 0\nEND FUNCTION\nFUNCTION g\nLOCAL r\nLET r = 0\nEND FUNCTION
    LET r = 10\nLET x = f\nPRINT r\nLET r = 10\nLET x = g\nPRINT r`, '0 10'],
  ['an alias', 'SUB s(a)\nLET a = a + 1\nLET x = x + 1\nEND SUB\nCALL s(x)\nPRINT x', '2'],
  ['parentheses make a copy', 'SUB s(b, c)\nLET a = 1\nLET b = 2\nLET c = 3\nPRINT a; b; c\nEND SUB\nCALL s(a, (a))', '2 2 3'],
  ['a missing file', 'WHEN EXCEPTION IN\nOPEN #1: NAME "absent.txt", ACCESS INPUT\nUSE\nPRINT EXTYPE\nEND WHEN', '7102'],
];

describe('published results', () => {
  for (const [title, program, expected] of [...numbers, ...formats, ...others]) {
    it(title, async () => assert.equal(words(await printed(program)), words(expected)));
  }

  it('where the spaces were kept', async () => {
    const signs = each('12.5,-12.5,0', 'PRINT USING "----%.####": x\nPRINT USING "-%.#####^^^^": x');
    assert.equal(await printed(signs), '   12.5000\n 1.25000E+01\n  -12.5000\n-1.25000E+01\n    0.0000\n 0.00000E+00\n');
    assert.equal(await printed('INPUT n', '10\n'), '? 10\n');
  });
});
