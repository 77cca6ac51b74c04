import assert from 'node:assert/strict';
import { printed, words } from '../../test/numbers/printed';

const every = ['DECIMAL', 'DECIMAL_HIGH', 'NATIVE', 'COMPLEX', 'RATIONAL'];
const bounded = every.slice(0, 4);
const real = every.slice(0, 3);
const binary = ['NATIVE', 'COMPLEX'];

/** Arithmetics, PRINT items in which z is 0, and what they give. The variable keeps the compiler from folding them. */
const cases: readonly (readonly [readonly string[], string, string])[] = [
  [every, 'INT(z-5/2); CEIL(z-5/2); IP(z-5/2); 2*FP(z-5/2); SGN(z-3); ABS(z-3)', '-3 -2 -2 -1 -1 3'],
  [every, 'MOD(z-7,3); MOD(z+7,-3); REMAINDER(z-7,3); MOD(z+4E14,7); 2*MOD(z+7/2,2)', '2 -2 -1 1 3'],
  [every, '100*ROUND(z+1/8,2); 100*ROUND(z-1/8,2); ROUND(z+1250,-2); 10*TRUNCATE(z-7/4,1)', '13 -12 1300 -17'],
  [every, '-z; z*(-1); INT(-z); CEIL(z-1/2); STR$(-z)', '0 0 0 0 0'],
  [
    every, 'FACT(z); PERM(z+3,5); COMB(z+3,5); COMB(z+5,-1); COMB(z-2,3); 16*COMB(z+1/2,3); COMB(z+50,25)',
    '1 0 0 0 -4 1 126410606437752',
  ],
  [
    every, 'BITAND(z-1,2^40); BITOR(z+2^40,1); BITXOR(z-1,2^33); BITNOT(z+2^40)',
    '1099511627776 1099511627777 -8589934593 -1099511627777',
  ],
  [every, 'z^0; (z-2)^3; 8*(z-2)^(-3); (z-1)^(z+2001)', '1 -8 -1 -1'],
  [every, 'SQR(z+144); LOG10(z+1000); LOG2(z+1/8); EXP(z); LOG(z+1); ACOS(z+1)', '12 3 -3 1 0 0'],
  [every, '1/z', 'exception 3001'],
  [every, 'z^(-1)', 'exception 3003'],
  [every, '(z-8)^(1/2)', 'exception 3002'],
  [every, 'LOG(z)', 'exception 3004'],
  [every, 'MOD(1,z)', 'exception 3006'],
  [every, 'REMAINDER(1/2,z)', 'exception 3006'],
  [every, 'ASIN(z+2)', 'exception 3007'],
  [every, 'ANGLE(z,z)', 'exception 3008'],
  [every, 'COT(z)', 'exception 1003'],
  [every, 'FACT(z+1/2)', 'exception 4000'],
  [every, '1/(1/z)', 'exception 3001'],
  [real, 'SQR(z-1)', 'exception 3005'],
  [bounded, 'MAXNUM*(z+2)', 'exception 1002'],
  [bounded, '(z+10)^2000', 'exception 1002'],
  [bounded, '0*(z+10)^2000', 'exception 1002'],
  [bounded, '1E2000', 'exception 1001'],
  [bounded, 'EXP(z+3000)', 'exception 1003'],
  [bounded, 'FACT(z+1E9)', 'exception 1003'],
  [bounded, 'EXP(z-3000); (z+10)^(-2000); EPS(0)/10; TANH(z-1E6); (z+1)^1E30', '0 0 0 -1 1'],
  [binary, '1/(MAXNUM*(z+2))', 'exception 1002'],
  [binary, 'FACT(z-1)', 'exception 3000'],
  [binary, 'ROUND(z+2.5); ROUND(z+3.5); ROUND(z+2.5,0); FACT(z+170)', '2 4 3 7.257415615308E+306'],
  [['DECIMAL'], 'ROUND(z+2.5); ROUND(z-2.5); MAXNUM*(z+2)/4; INT((z+1)/3*3); SIN(z+PI)', '3 -2 5.E+98 0 4.62643383279503E-19'],
  [['DECIMAL'], '(z+1.05)^8 - 1.4774554437890626; (z+27)^(1/3) - 3', '0 0'],
  [['DECIMAL'], 'RND; RND', '.541469172479653 .972582793992835'],
  [['COMPLEX'], 'SQR(z-4); LOG(z-1); (z+1)/COMPLEX(0,2); COMPLEX(1,1)^(-2)', '( 0 2) ( 0 3.14159265358979) ( 0 -.5) ( 0 -.5)'],
  [['COMPLEX'], 'ARG(-(z+1)); ABS(COMPLEX(3E200,4E200)); SQR(COMPLEX(-3,-4))', '3.14159265358979 5.E+200 ( 1 -2)'],
  [['COMPLEX'], 'SIN(SQR(z-1))', 'exception 3000'],
  [['COMPLEX'], 'SQR(z-1)^.5', 'exception 3002'],
  [['RATIONAL'], '(z+2/3)^(-5); .125; INTLOG2(z+1/3); INTLOG2(z+1/4); MOD(z-10^20,7); SQR(z+1/4)', '243/32 1/8 -2 -2 5 1/2'],
  [['RATIONAL'], 'GCD(z,z)', 'exception 3006'],
  [['RATIONAL'], '(z+10)^2000000000', 'exception -104'],
];

async function outcome(options: string, items: string): Promise<string> {
  return words(

    await printed(`OPTION ${options}\nLET z = 0\nWHEN EXCEPTION IN\nPRINT ${items}\nUSE\nPRINT "exception "; EXTYPE\nEND WHEN`),
  );
}

describe('numeric functions and operators', () => {
  for (const [arithmetics, items, expected] of cases) {
    it(items, async () => {
      for (const name of arithmetics) assert.equal(await outcome(`ARITHMETIC ${name}`, items), expected, name);
    });
  }

  it('are exact at the plain angles in degrees', async () => {
    for (const name of every) {
      const options = `ARITHMETIC ${name}, ANGLE DEGREES`;
      const items = 'SIN(z+180); COS(z-90); 2*SIN(z+30)-1; TAN(z+45)-1; SEC(z+540); ATN(z+1)-45; ANGLE(z-1,-z)-180';
      assert.equal(await outcome(options, items), '0 0 0 0 -1 0 0', name);
      assert.equal(await outcome(options, 'TAN(z+270)'), 'exception 1003', name);
    }
  });

  it('read a variable before a later function changes it', async () => {
    for (const name of every) {
      const program = `OPTION ARITHMETIC ${name}\nFUNCTION f\nLET x = x + 1\nLET f = 1/2\nEND FUNCTION
        LET x = 1\nPRINT 2*(x + f + x)`;
      assert.equal(words(await printed(program)), '7', name);
    }
  });

  it('keep a function result unrounded through a deep recursion', async () => {
    const program = 'FUNCTION f(n)\nIF n = 0 THEN LET f = 1/3 ELSE LET f = f(n-1) + 1\nEND FUNCTION\nPRINT f(300) - 300.333333333333';
    assert.equal(words(await printed(program)), '3.33333E-13');
  });
});
