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

  it('handle errors, and define functions of several lines', async () => {
    const program = `DEF half(n)
        IF n < 0 THEN CAUSE ERROR 3001
        LET half = n / 2
        EXIT DEF
      END DEF
      WHEN ERROR IN
        PRINT half(3); half(-1)
      USE
        PRINT half(1); EXTEXT$
      END WHEN`;
    assert.equal(await outputOf(program), ' 1.5  .5 division by zero\n');
  });

  it('test for the end of a file, beside variables called END, MORE and KEY', async () => {
    const program = `LET end, more, key = 1
      OPEN #1: NAME "a", ORG TEXT, CREATE OLD
      DO UNTIL end#end OR NOT more #more
        INPUT #1: n
        PRINT n + key;
      LOOP`;
    assert.equal(await outputOf(program, { files: { a: '1\n2\n' } }), ' 2  3 ');
  });

  it("test for the end of their own unit's DATA", async () => {
    const program = `DATA 1, 2
      DO WHILE more  data
        READ more
        CALL show
      LOOP
      RESTORE
      IF NOT END DATA THEN CALL other
      SUB show
        IF END DATA THEN PRINT "last";
        PRINT more;
      END SUB
      END
      EXTERNAL SUB other
        IF END DATA THEN PRINT "none"
      END SUB`;
    assert.equal(await outputOf(program), ' 1 last 2 none\n');
  });

  it('say whether a file must exist', async () => {
    const codeOf = async (name: string, create: string) => (await runBasic(`OPEN #1: NAME "${name}", CREATE ${create}`, { files: { a: '' } })).fatal?.code;
    const codes = [await codeOf('b', 'OLD'), await codeOf('a', 'NEW'), await codeOf('b', 'NEW'), await codeOf('b', 'NEWOLD')];
    assert.deepEqual(codes, [7102, 7101, undefined, undefined]);
  });

  for (const text of [
    'WHEN ERROR IN\nUSE\nEND WHEN', 'CAUSE ERROR 1', 'DEF f\nLET f = 1\nEND FUNCTION', 'GET KEY k', 'IF KEY INPUT THEN STOP', 'IF END #1 THEN STOP',
    'IF MORE DATA THEN STOP', 'PRINT TRIM$("")', 'OPEN #1: NAME "a", CREATE OLD', 'OPEN #1: NAME "a", ORG STREAM', 'OPEN #1: NAME "a", ORGANIZATION TEXT',
  ]) {
    it(`have ${JSON.stringify(text)}, which the standard has not`, async () =>
      assert.deepEqual([(await errorsOf(text)).length, (await errorsOf(numbered(text), 'jis')).length], [0, 1]));
  }

  it('are not standard for that', async () => {
    const errors = await errorsOf(numbered('OPTION NOLET\nPRINT a$[1:2]\nPRINT (a$)[1:2]'), 'jis');
    assert.deepEqual(errors.map(({ code }) => code), ['addition', 'nonstandard-form', 'addition']);
  });

  for (const [line, named] of [
    ['LIBRARY "a.trc"', 'LIBRARY'], ['SET CURSOR 1, 1', 'SET CURSOR'], ['BOX AREA 0, 1, 0, 1', 'BOX AREA'],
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
      ['ASC("AB")', ' 65 '], ['INSTR("aba", "a")', ' 1 '], ['INSTR(2, "aba", "a")', ' 3 '], ['FIX(-1.5)', '-1 '],
      ['SPACE$(2)', '  '], ['HEX$(255)', 'FF'], ['ATAN(0)', ' 0 '], ['SGN(ATAN2(-1, 2))', '-1 '], ['LN(1)', ' 0 '], ['FLOOR(-1.5)', '-2 '],
    ]) assert.equal(await outputOf(await fixed(`PRINT ${call}`)), `${output}\n`);
  });

  it("replaces another language's relation", async () => {
    for (const condition of ['1 == 1', '1==1', '1 != 2', '1!=2']) assert.equal(await outputOf(await fixed(`IF ${condition} THEN PRINT "yes"`)), 'yes\n');
  });

  it("replaces a web page's space, but not in a string", async () => {
    for (const line of ['PRINT\u2003"\u2009"', 'PRINT "\u2009"\u2009& ""', '\u2002PRINT "\u2009"', 'PRINT "\u2009"\u202f']) {
      assert.equal(await outputOf(await fixed(line)), '\u2009\n');
    }
  });

  it("is not needed for a program's own function of that name", async () => {
    assert.equal(await outputOf('PRINT TRIM$("a")\nEND\nEXTERNAL FUNCTION TRIM$(s$)\nLET TRIM$ = "own"\nEND FUNCTION'), 'own\n');
  });

  it("names the arithmetic that Decimal BASIC's toolbar had chosen", async () => {
    assert.equal(await outputOf(await fixed('REM fractions\nLET a = 6 / 4\nPRINT DENOM(a)')), ' 2 \n');
  });
});

describe('a missing library', () => {
  it('is one error, however much of it is used', async () => {
    const errors = await errorsOf('DECLARE EXTERNAL SUB s\nCALL s(f(1))\nDRAW p\nEND\nMERGE "gone.lib"');
    assert.deepEqual(errors.map(({ code }) => code), ['library-not-found']);
  });
});

describe('an unknown function', () => {
  it('is one error, whatever its arguments', async () => {
    assert.deepEqual((await errorsOf('DIM a(2)\nPRINT shout$("a", 1, a)')).map(({ code }) => code), ['undeclared-name']);
  });
});

describe("Decimal BASIC's programs", () => {
  it('may use an array above a DIM with constant bounds', async () => {
    assert.equal(await outputOf('MAT b = CON\nLET a(-1) = 7\nPRINT a(-1); b(2)\nDIM a(-1 TO 1), b(2)'), ' 7  1 \n');
    assert.deepEqual((await errorsOf('LET a(1) = 7\nDIM a(n)')).map(({ code }) => code), ['undeclared-name']);
    assert.deepEqual((await errorsOf(numbered('LET a(1) = 7\nDIM a(1)'), 'jis')).map(({ code }) => code), ['undeclared-name']);
  });

  it('go on after a SET POINTER that names no channel', async () => {
    const { output, reports } = await runBasic('SET POINTER BEGIN\nPRINT "on"');
    assert.deepEqual([output, reports.map(({ code }) => code)], ['on\n', [7002]]);
  });

  for (const [line, named] of [
    ['ASSIGN "a.dll", "f"', 'ASSIGN'], ['SUB s, CALLBACK 1\nEND SUB', 'CALLBACK'], ['OLE CREATEOBJECT "x"', 'OLE'], ['PRINT WIDE$("a")', 'WIDE$'],
    ['GRAPHICS DEVICE PRINTER', 'GRAPHICS DEVICE PRINTER'], ['OPEN #1: PRINTER', 'OPEN … PRINTER'], ['OPEN #1: NAME "COM1:"', '"COM1:"'],
    ['GSAVE "a.emf"', '"a.emf"'], ['PLAYSOUND "a.wav"', 'PLAYSOUND'], ['OPEN #1: TextWindow1', 'TextWindow1'], ['PRINT WINHANDLE("MAIN")', 'WINHANDLE'],
  ]) {
    it(`are told why ${named} is not supported`, async () =>
      assert.deepEqual((await errorsOf(line)).map(({ message }) => message.en.split(': it ')[0]), [`${named} is not supported`]));
  }
});
