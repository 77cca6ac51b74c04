import type { ArithmeticName } from '../dialect';
import type { Text } from '../messages/text';
import { type Entry, form, type FunctionEntry, type StandardModule } from './entry';

type Details = Pick<FunctionEntry, 'help' | 'example'> & Partial<FunctionEntry>;

/** @param syntax Such as `MOD(x, y)`, from which the name and the form are read. */
function math(syntax: string, module: StandardModule, details: Details): FunctionEntry {
  const [name, ...parameters] = syntax.match(/\w+/g)!;
  const forms = [form(parameters.map((parameter) => `${parameter}:number`).join(' '))];
  return { kind: 'function', result: 'math', name, module, syntax, forms, ...details };
}

function angular({ en, ja }: Text): Text {
  return {
    en: `${en} Angles are in radians, or in degrees under OPTION ANGLE DEGREES.`,
    ja: `${ja}角の単位はラジアンで、OPTION ANGLE DEGREES を書くと度になります。`,
  };
}

const bounded: readonly ArithmeticName[] = ['decimal', 'high', 'native', 'complex', 'fixed'];

export const mathEntries: readonly Entry[] = [
  math('ABS(x)', 'minimal', {
    help: {
      en: 'The absolute value of x. In COMPLEX arithmetic, its distance from 0.',
      ja: 'x の絶対値です。複素数モードでは原点からの距離になります。',
    },
    example: { code: 'PRINT ABS(-2.5)', output: ' 2.5 \n' },
  }),
  math('SGN(x)', 'minimal', {
    help: { en: 'The sign of x: -1, 0 or 1.', ja: 'x の符号です。負なら -1、0 なら 0、正なら 1 になります。' },
    example: { code: 'PRINT SGN(-7); SGN(0); SGN(.2)', output: '-1  0  1 \n' },
  }),
  math('MAX(x, y)', 'core', {
    help: { en: 'The larger of x and y.', ja: 'x と y の大きいほうです。' },
    example: { code: 'PRINT MAX(3, -5)', output: ' 3 \n' },
  }),
  math('MIN(x, y)', 'core', {
    help: { en: 'The smaller of x and y.', ja: 'x と y の小さいほうです。' },
    example: { code: 'PRINT MIN(3, -5)', output: '-5 \n' },
  }),
  math('INT(x)', 'minimal', {
    help: { en: 'The largest whole number that is not greater than x.', ja: 'x を超えない最大の整数です。' },
    example: { code: 'PRINT INT(2.7); INT(-2.7)', output: ' 2 -3 \n' },
  }),
  math('CEIL(x)', 'core', {
    help: { en: 'The smallest whole number that is not less than x.', ja: 'x 以上の最小の整数です。' },
    example: { code: 'PRINT CEIL(2.1); CEIL(-2.1)', output: ' 3 -2 \n' },
  }),
  math('IP(x)', 'core', {
    help: {
      en: 'The integer part of x: its fraction is dropped, towards zero.',
      ja: 'x の整数部です。小数部を 0 に向かって切り捨てます。',
    },
    example: { code: 'PRINT IP(2.7); IP(-2.7)', output: ' 2 -2 \n' },
  }),
  math('FP(x)', 'core', {
    help: {
      en: 'The fractional part of x, x-IP(x). It has the sign of x.',
      ja: 'x の小数部 x-IP(x) です。符号は x と同じです。',
    },
    example: { code: 'PRINT FP(2.75); FP(-2.75)', output: ' .75 -.75 \n' },
  }),
  math('ROUND(x, n)', 'core', {
    syntax: 'ROUND(x, n)\nROUND(x)',
    forms: [form('x:number n:number'), form('x:number', 'addition')],
    help: {
      en: 'x rounded to n decimal places, INT(x*10^n+.5)/10^n; n may be negative. '
        + 'Without n, the nearest whole number, for which NATIVE and COMPLEX send halves to the even side.',
      ja: 'x を小数点以下 n 桁に丸めた値 INT(x*10^n+.5)/10^n です。n は負でもかまいません。'
        + 'n を省くと最も近い整数になり、2 進モードと複素数モードでは端数がちょうど .5 のとき偶数側に丸めます。',
    },
    exceptions: [1003],
    example: { code: 'PRINT ROUND(3.14159, 2); ROUND(1250, -2)', output: ' 3.14  1300 \n' },
  }),
  math('TRUNCATE(x, n)', 'core', {
    help: {
      en: 'x cut off after n decimal places, IP(x*10^n)/10^n; n may be negative.',
      ja: 'x の小数点以下 n 桁より下を切り捨てた値 IP(x*10^n)/10^n です。n は負でもかまいません。',
    },
    example: { code: 'PRINT TRUNCATE(-2.789, 2)', output: '-2.78 \n' },
  }),
  math('MOD(x, y)', 'core', {
    help: {
      en: 'x modulo y, x-y*INT(x/y). It has the sign of y.',
      ja: 'x を y で割った余り x-y*INT(x/y) です。符号は y と同じです。',
    },
    exceptions: [3006],
    example: { code: 'PRINT MOD(7, 3); MOD(-1, 3)', output: ' 1  2 \n' },
  }),
  math('REMAINDER(x, y)', 'core', {
    help: {
      en: 'The remainder of x divided by y, x-y*IP(x/y). It has the sign of x.',
      ja: 'x を y で割った余り x-y*IP(x/y) です。符号は x と同じです。',
    },
    exceptions: [3006],
    example: { code: 'PRINT REMAINDER(7, 3); REMAINDER(-1, 3)', output: ' 1 -1 \n' },
  }),
  math('SQR(x)', 'minimal', {
    help: {
      en: 'The square root of x. In COMPLEX arithmetic x may be negative or complex.',
      ja: 'x の平方根です。複素数モードでは x が負の数や複素数でもかまいません。',
    },
    exceptions: [3005],
    example: { code: 'PRINT SQR(49); SQR(2)', output: ' 7  1.4142135623731 \n' },
  }),
  math('EXP(x)', 'minimal', {
    help: {
      en: 'e to the power x. In COMPLEX arithmetic x may be complex.',
      ja: '自然対数の底 e の x 乗です。複素数モードでは x が複素数でもかまいません。',
    },
    exceptions: [1003],
    example: { code: 'PRINT EXP(1)', output: ' 2.71828182845905 \n' },
  }),
  math('LOG(x)', 'minimal', {
    help: {
      en: 'The natural logarithm of x. In COMPLEX arithmetic, its principal value.',
      ja: 'x の自然対数です。複素数モードでは主値を返します。',
    },
    exceptions: [3004],
    example: { code: 'PRINT LOG(10)', output: ' 2.30258509299405 \n' },
  }),
  math('LOG2(x)', 'core', {
    help: { en: 'The logarithm of x to base 2.', ja: '2 を底とする x の対数です。' },
    exceptions: [3004],
    example: { code: 'PRINT LOG2(1024)', output: ' 10 \n' },
  }),
  math('LOG10(x)', 'core', {
    help: { en: 'The logarithm of x to base 10.', ja: 'x の常用対数です。' },
    exceptions: [3004],
    example: { code: 'PRINT LOG10(1000)', output: ' 3 \n' },
  }),
  math('SIN(x)', 'minimal', {
    help: angular({ en: 'The sine of x.', ja: 'x の正弦です。' }),
    example: { code: 'PRINT SIN(PI/6)', output: ' .5 \n' },
  }),
  math('COS(x)', 'minimal', {
    help: angular({ en: 'The cosine of x.', ja: 'x の余弦です。' }),
    example: { code: 'PRINT COS(PI/3)', output: ' .5 \n' },
  }),
  math('TAN(x)', 'minimal', {
    help: angular({ en: 'The tangent of x.', ja: 'x の正接です。' }),
    exceptions: [1003],
    example: { code: 'PRINT TAN(PI/4)', output: ' 1 \n' },
  }),
  math('COT(x)', 'core', {
    help: angular({ en: 'The cotangent of x, COS(x)/SIN(x).', ja: 'x の余接 COS(x)/SIN(x) です。' }),
    exceptions: [1003],
    example: { code: 'PRINT COT(1)', output: ' .642092615934331 \n' },
  }),
  math('SEC(x)', 'core', {
    help: angular({ en: 'The secant of x, 1/COS(x).', ja: 'x の正割 1/COS(x) です。' }),
    exceptions: [1003],
    example: { code: 'PRINT SEC(PI/3)', output: ' 2 \n' },
  }),
  math('CSC(x)', 'core', {
    help: angular({ en: 'The cosecant of x, 1/SIN(x).', ja: 'x の余割 1/SIN(x) です。' }),
    exceptions: [1003],
    example: { code: 'PRINT CSC(PI/6)', output: ' 2 \n' },
  }),
  math('ATN(x)', 'minimal', {
    help: angular({
      en: 'The angle between -PI/2 and PI/2 whose tangent is x.',
      ja: 'x の逆正接です。値は -PI/2 と PI/2 の間にあります。',
    }),
    example: { code: 'PRINT 4*ATN(1)', output: ' 3.14159265358979 \n' },
  }),
  math('ASIN(x)', 'core', {
    help: angular({
      en: 'The angle from -PI/2 to PI/2 whose sine is x.',
      ja: 'x の逆正弦です。値は -PI/2 以上 PI/2 以下です。',
    }),
    exceptions: [3007],
    example: { code: 'OPTION ANGLE DEGREES\nPRINT ASIN(.5)', output: ' 30 \n' },
  }),
  math('ACOS(x)', 'core', {
    help: angular({ en: 'The angle from 0 to PI whose cosine is x.', ja: 'x の逆余弦です。値は 0 以上 PI 以下です。' }),
    exceptions: [3007],
    example: { code: 'OPTION ANGLE DEGREES\nPRINT ACOS(.5)', output: ' 60 \n' },
  }),
  math('ANGLE(x, y)', 'core', {
    help: angular({
      en: 'The direction of the point (x, y) from the origin: greater than -PI, and at most PI.',
      ja: '原点から点 (x, y) に向かう方向の角です。値は -PI より大きく PI 以下です。',
    }),
    exceptions: [3008],
    example: { code: 'OPTION ANGLE DEGREES\nPRINT ANGLE(-1, 1)', output: ' 135 \n' },
  }),
  math('SINH(x)', 'core', {
    help: { en: 'The hyperbolic sine of x.', ja: 'x の双曲線正弦です。' },
    exceptions: [1003],
    example: { code: 'PRINT SINH(1)', output: ' 1.1752011936438 \n' },
  }),
  math('COSH(x)', 'core', {
    help: { en: 'The hyperbolic cosine of x.', ja: 'x の双曲線余弦です。' },
    exceptions: [1003],
    example: { code: 'PRINT COSH(1)', output: ' 1.54308063481524 \n' },
  }),
  math('TANH(x)', 'core', {
    help: { en: 'The hyperbolic tangent of x.', ja: 'x の双曲線正接です。' },
    example: { code: 'PRINT TANH(1)', output: ' .761594155955765 \n' },
  }),
  math('DEG(x)', 'core', {
    help: {
      en: 'x radians in degrees, whatever OPTION ANGLE says.',
      ja: 'x ラジアンを度に換算します。OPTION ANGLE の影響は受けません。',
    },
    exceptions: [1003],
    example: { code: 'PRINT DEG(PI)', output: ' 180 \n' },
  }),
  math('RAD(x)', 'core', {
    help: {
      en: 'x degrees in radians, whatever OPTION ANGLE says.',
      ja: 'x 度をラジアンに換算します。OPTION ANGLE の影響は受けません。',
    },
    example: { code: 'PRINT RAD(180)', output: ' 3.14159265358979 \n' },
  }),
  math('PI', 'core', {
    help: { en: 'The ratio of the circumference of a circle to its diameter.', ja: '円周率です。' },
    example: { code: 'PRINT PI', output: ' 3.14159265358979 \n' },
  }),
  math('MAXNUM', 'core', {
    arithmetics: bounded,
    help: { en: 'The largest number that a variable can hold.', ja: '変数に入れられる最大の数です。' },
    example: { code: 'PRINT MAXNUM', output: ' 1.E+99 \n' },
  }),
  math('EPS(x)', 'core', {
    arithmetics: bounded,
    help: {
      en: 'The gap between x and the next number that a variable can hold. EPS(0) is the least positive number.',
      ja: 'x と、変数で表せる隣の数との間隔です。EPS(0) は最小の正の数です。',
    },
    example: { code: 'PRINT EPS(1); EPS(0)', output: ' .00000000000001  1.E-99 \n' },
  }),
  math('RND', 'minimal', {
    hasEffects: true,
    help: {
      en: 'The next pseudo-random number: at least 0 and less than 1. Every run has the same sequence until RANDOMIZE.',
      ja: '0 以上 1 未満の擬似乱数です。RANDOMIZE を実行しないかぎり、毎回同じ系列になります。',
    },
    example: { code: 'PRINT RND; INT(RND*6)+1', output: ' .541469172479653  6 \n' },
  }),
  math('FACT(n)', 'addition', {
    help: { en: 'The factorial of the whole number n.', ja: '整数 n の階乗です。' },
    exceptions: [1003, 3000, 4000],
    example: { code: 'PRINT FACT(10)', output: ' 3628800 \n' },
  }),
  math('PERM(n, r)', 'addition', {
    help: {
      en: 'The number of ways to arrange r things out of n: n(n-1)...(n-r+1).',
      ja: 'n 個から r 個を選んで並べる順列の数 n(n-1)…(n-r+1) です。',
    },
    exceptions: [1003, 3000, 4000],
    example: { code: 'PRINT PERM(10, 3)', output: ' 720 \n' },
  }),
  math('COMB(n, r)', 'addition', {
    help: {
      en: 'The number of ways to choose r things out of n: PERM(n, r)/FACT(r).',
      ja: 'n 個から r 個を選ぶ組合せの数 PERM(n, r)/FACT(r) です。',
    },
    exceptions: [1003, 4000],
    example: { code: 'PRINT COMB(52, 5)', output: ' 2598960 \n' },
  }),
  math('BITAND(a, b)', 'addition', {
    help: {
      en: 'The bits that are set in both a and b, as 64-bit signed integers.',
      ja: 'a と b を 64 ビットの符号付き整数とみなした、ビットごとの論理積です。',
    },
    exceptions: [1003],
    example: { code: 'PRINT BITAND(12, 10)', output: ' 8 \n' },
  }),
  math('BITOR(a, b)', 'addition', {
    help: {
      en: 'The bits that are set in a or b, as 64-bit signed integers.',
      ja: 'a と b を 64 ビットの符号付き整数とみなした、ビットごとの論理和です。',
    },
    exceptions: [1003],
    example: { code: 'PRINT BITOR(12, 10)', output: ' 14 \n' },
  }),
  math('BITXOR(a, b)', 'addition', {
    help: {
      en: 'The bits in which a and b differ, as 64-bit signed integers.',
      ja: 'a と b を 64 ビットの符号付き整数とみなした、ビットごとの排他的論理和です。',
    },
    exceptions: [1003],
    example: { code: 'PRINT BITXOR(12, 10)', output: ' 6 \n' },
  }),
  math('BITNOT(a)', 'addition', {
    help: {
      en: 'a with every bit inverted, as a 64-bit signed integer.',
      ja: 'a を 64 ビットの符号付き整数とみなし、すべてのビットを反転します。',
    },
    exceptions: [1003],
    example: { code: 'PRINT BITNOT(12)', output: '-13 \n' },
  }),
  math('NUMER(x)', 'addition', {
    arithmetics: ['rational'],
    help: {
      en: 'The numerator of x in lowest terms. It carries the sign.',
      ja: 'x を既約分数で表したときの分子です。符号は分子に付きます。',
    },
    example: { code: 'OPTION ARITHMETIC RATIONAL\nPRINT NUMER(-6/8)', output: '-3 \n' },
  }),
  math('DENOM(x)', 'addition', {
    arithmetics: ['rational'],
    help: {
      en: 'The denominator of x in lowest terms. It is positive.',
      ja: 'x を既約分数で表したときの分母です。常に正です。',
    },
    example: { code: 'OPTION ARITHMETIC RATIONAL\nPRINT DENOM(-6/8)', output: ' 4 \n' },
  }),
  math('GCD(a, b)', 'addition', {
    arithmetics: ['rational'],
    help: { en: 'The greatest common divisor of the whole numbers a and b.', ja: '整数 a と b の最大公約数です。' },
    exceptions: [3006, 4000],
    example: { code: 'OPTION ARITHMETIC RATIONAL\nPRINT GCD(84, -36)', output: ' 12 \n' },
  }),
  math('INTSQR(x)', 'addition', {
    arithmetics: ['rational'],
    help: {
      en: 'The largest whole number whose square is not greater than x.',
      ja: 'x の平方根を超えない最大の整数です。',
    },
    exceptions: [3005],
    example: { code: 'OPTION ARITHMETIC RATIONAL\nPRINT INTSQR(10^20-1)', output: ' 9999999999 \n' },
  }),
  math('INTLOG2(x)', 'addition', {
    arithmetics: ['rational'],
    help: {
      en: 'The largest whole number n for which 2^n is not greater than x.',
      ja: '2^n が x を超えない最大の整数 n です。',
    },
    exceptions: [3004],
    example: { code: 'OPTION ARITHMETIC RATIONAL\nPRINT INTLOG2(1025)', output: ' 10 \n' },
  }),
  math('COMPLEX(x, y)', 'addition', {
    arithmetics: ['complex'],
    help: { en: 'The complex number with real part x and imaginary part y.', ja: '実部が x、虚部が y の複素数です。' },
    exceptions: [3000],
    example: { code: 'OPTION ARITHMETIC COMPLEX\nPRINT COMPLEX(3, -4)', output: '( 3 -4) \n' },
  }),
  math('RE(z)', 'addition', {
    arithmetics: ['complex'],
    help: { en: 'The real part of z.', ja: 'z の実部です。' },
    example: { code: 'OPTION ARITHMETIC COMPLEX\nPRINT RE(COMPLEX(3, -4))', output: ' 3 \n' },
  }),
  math('IM(z)', 'addition', {
    arithmetics: ['complex'],
    help: { en: 'The imaginary part of z.', ja: 'z の虚部です。' },
    example: { code: 'OPTION ARITHMETIC COMPLEX\nPRINT IM(COMPLEX(3, -4))', output: '-4 \n' },
  }),
  math('CONJ(z)', 'addition', {
    arithmetics: ['complex'],
    help: { en: 'The complex conjugate of z.', ja: 'z の共役複素数です。' },
    example: { code: 'OPTION ARITHMETIC COMPLEX\nPRINT CONJ(COMPLEX(3, -4))', output: '( 3  4) \n' },
  }),
  math('ARG(z)', 'addition', {
    arithmetics: ['complex'],
    help: angular({
      en: 'The argument of z: greater than -PI, and at most PI.',
      ja: 'z の偏角です。値は -PI より大きく PI 以下です。',
    }),
    exceptions: [3008],
    example: { code: 'OPTION ARITHMETIC COMPLEX\nPRINT ARG(SQR(-1))', output: ' 1.5707963267949 \n' },
  }),
  {
    kind: 'statement',
    name: 'RANDOMIZE',
    module: 'minimal',
    syntax: 'RANDOMIZE\nRANDOMIZE seed',
    forms: [form(''), form('seed:integer', 'addition')],
    help: {
      en: 'Starts RND on an unpredictable sequence. With a seed, on the sequence that belongs to that seed.',
      ja: 'RND の系列を予測できないものに切り替えます。seed を指定すると、その値で決まる系列になります。',
    },
    example: { code: 'RANDOMIZE 7\nLET a = RND\nRANDOMIZE 7\nLET b = RND\nPRINT a - b', output: ' 0 \n' },
  },
];
