import assert from 'node:assert/strict';
import { analyzeBasic, numbered, outputOf } from '../../test/run-basic';

const program = (source: string) => numbered(source.replaceAll(' / ', '\n'));
const externalF = 'END / EXTERNAL FUNCTION f(x) / LET f = x / END FUNCTION';

// The corners of the standard's rules. docs/diagnostics.md has the plain case of each.
describe('under jis', () => {
  for (const [source, code] of [
    ['DEF f(f) = 1', 'shared-name'],
    [`PICTURE f / END PICTURE / ${externalF}`, 'shared-name'],
    ['SUB s / HANDLER h / END HANDLER / END SUB / HANDLER h / END HANDLER', 'shared-name'],
    [`${externalF} / EXTERNAL SUB s(f) / DECLARE EXTERNAL FUNCTION f / END SUB`, 'name-conflict'],
    [`DECLARE EXTERNAL FUNCTION f / DEF f(x) = x / ${externalF}`, 'name-conflict'],
    ['PROGRAM p / END / EXTERNAL SUB p / END SUB', 'name-conflict'],
    [`CALL f(1) / ${externalF}`, 'undefined-procedure'],
    ['SUB s(v()) / DIM v(3) / END SUB', 'declared-late'],
    ['DEF f = EXTYPE / PRINT f', 'outside-handler'],
    ['IF 1 = 1 THEN / GOTO 30 / ELSE / END IF', 'jump-into-block'],
    ['WHEN EXCEPTION IN / GOTO 40 / USE / END WHEN', 'jump-into-block'],
    ['SUB s / GOTO 10 / END SUB', 'jump-out-of-procedure'],
    ['END / EXTERNAL SUB s / GOTO 20 / END SUB', 'jump-into-block'],
    ['READ #1, BEGIN, RECORD 1: x', 'repeated-clause'],
    ['DIM m(2,2) / PRINT UBOUND(m)', 'wrong-rank'],
    ['DIM m(2,2) / MAT INPUT m(?)', 'wrong-rank'],
    ['DIM m(2,2) / MAT m = IDN(1,1,1)', 'matrix-rank'],
    ['SELECT CASE "a" / CASE 1 / END SELECT', 'type-mismatch'],
    ['PRINT SIN(1) / OPTION ANGLE DEGREES', 'option-late'],
    ['PRINT "a" / OPTION COLLATE NATIVE', 'option-late'],
  ]) {
    it(`${code} rejects ${source}`, async () => {
      const { diagnostics } = await analyzeBasic(program(source), { dialect: 'jis' });
      assert.deepEqual(diagnostics.filter(({ severity }) => severity === 'error').map((found) => found.code), [code]);
    });
  }

  for (const [source, output] of [
    [`LET f = 2 / PRINT f / ${externalF}`, ' 2 \n'],
    [`DEF f(x) = 7 / PRINT f(1) / ${externalF}`, ' 7 \n'],
    ['SUB s / PRINT s / END SUB / LET s = 3 / CALL s', ' 3 \n'],
    ['DEF g(sin) = sin + 1 / DIM tab(1) / PRINT g(SIN(0)); tab(1)', ' 1  0 \n'],
    ['DIM a(9) / MAT a = CON(2) / DEF room(v()) = MAXSIZE(v) + SIZE(v) / PRINT room(a)', ' 11 \n'],
    ['IF 1 = 1 THEN / GOTO 50 / ELSE / PRINT "no" / END IF / GOTO 70 / SUB s / END SUB / PRINT "yes"', 'yes\n'],
  ]) {
    it(`runs ${source}`, async () => assert.equal(await outputOf(program(source), { dialect: 'jis' }), output));
  }
});
