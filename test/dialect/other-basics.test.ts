import assert from 'node:assert/strict';
import { applyEdits } from '../../language/editing/edits';
import { analyzeBasic, numbered, outputOf, runBasic } from '../run-basic';

async function errorsOf(text: string, dialect?: 'jis') {
  return (await analyzeBasic(text, { dialect })).diagnostics.filter(({ severity }) => severity === 'error');
}

async function fixed(text: string) {
  return applyEdits(text, (await errorsOf(text))[0].fix!()!.edits);
}

describe("True BASIC's programs", () => {
  it('take substrings in brackets, of any string', async () => {
    const program = `DIM w$(1)
      LET w$(1), s$ = "あいうえお"
      LET s$[2:3] = "-"
      PRINT s$; w$(1)[5:MAXNUM]; ("x" & s$)[1:3][2:2]; STR$(123)[2:2]; "abc"[3:9]; "abc"[3:2]`;
    assert.equal(await outputOf(program), 'あ-えおおあ2c\n');
  });

  it('may say OPTION NOLET, which leaves the base alone', async () => {
    assert.equal(await outputOf('OPTION NOLET\nDIM a(2)\nn = LBOUND(a)\nPRINT n'), ' 1 \n');
  });

  it('grow an array that was declared empty, and no other', async () => {
    assert.equal(await outputOf('DIM a(0)\nMAT REDIM a(1)\nLET a(1) = 7\nMAT REDIM a(3)\nMAT PRINT a;'), ' 7  0  0 \n\n');
    assert.equal((await runBasic('DIM a(1)\nMAT REDIM a(2)')).fatal?.code, 5001);
    assert.equal((await runBasic('LET n = 1\nDIM a(n)\nMAT REDIM a(2)')).fatal?.code, 5001);
  });

  it('are not standard for that', async () => {
    const errors = await errorsOf(numbered('OPTION NOLET\nPRINT a$[1:2]\nPRINT (a$)[1:2]'), 'jis');
    assert.deepEqual(errors.map(({ code }) => code), ['addition', 'nonstandard-form', 'addition']);
  });

  for (const [line, named] of [
    ['LIBRARY "a.trc"', 'LIBRARY'], ['OPEN #1: NAME "a", CREATE NEWOLD', 'CREATE NEWOLD'], ['IF END #1 THEN STOP', 'END #'],
    ['get key k', 'get key'], ['IF KEY INPUT THEN STOP', 'KEY INPUT'], ['SET CURSOR 1, 1', 'SET CURSOR'], ['BOX AREA 0, 1, 0, 1', 'BOX AREA'],
    ['OPEN #1: SCREEN 0, 1, 0, 1', 'SCREEN'],
  ]) {
    it(`are told what to do about ${line}`, async () => {
      assert.deepEqual((await errorsOf(line)).map(({ message }) => message.en.split('. ')[0]), [`\`${named}\` is from True BASIC`]);
    });
  }
});

describe('a quick fix', () => {
  it("replaces another BASIC's function", async () => {
    for (const [call, output] of [
      ['TRIM$(" a ")', 'a'], ['ASC("AB")', ' 65 '], ['INSTR("aba", "a")', ' 1 '], ['INSTR(2, "aba", "a")', ' 3 '], ['FIX(-1.5)', '-1 '],
      ['SPACE$(2)', '  '], ['HEX$(255)', 'FF'],
    ]) assert.equal(await outputOf(await fixed(`PRINT ${call}`)), `${output}\n`);
  });

  it("is not needed for a program's own function of that name", async () => {
    assert.equal(await outputOf('PRINT TRIM$("a")\nEND\nEXTERNAL FUNCTION TRIM$(s$)\nLET TRIM$ = "own"\nEND FUNCTION'), 'own\n');
  });

  it("names the arithmetic that Decimal BASIC's toolbar had chosen", async () => {
    assert.equal(await outputOf(await fixed('REM fractions\nLET a = 6 / 4\nPRINT DENOM(a)')), ' 2 \n');
  });
});

describe('an unknown function', () => {
  it('is one error, whatever its arguments', async () => {
    assert.deepEqual((await errorsOf('PRINT shout$("a", 1)')).map(({ code }) => code), ['undeclared-name']);
  });
});
