import assert from 'node:assert/strict';
import fc from 'fast-check';
import { numbered, outputOf, runBasic } from '../run-basic';
import { runs } from '../sample-programs';
import { programs, sourceOf } from './programs';
import { evaluate } from './reference';

describe('jumps and handlers', () => {
  it('run generated programs as a line-by-line evaluator does', async function () {
    this.timeout(0);
    await fc.assert(fc.asyncProperty(programs, async (lines) => {
      const source = sourceOf(lines);
      const { output, fatal } = await runBasic(source);
      assert.deepEqual({ output, fatal: fatal?.code }, { fatal: undefined, ...evaluate(lines) }, source);
    }), { seed: 7, numRuns: runs(150) });
  });

  const cases: Record<string, [source: string, output: string]> = {
    'GOTO out of a WHEN body ends its protection': [`
      WHEN EXCEPTION IN
        WHEN EXCEPTION IN
          GOTO 70
        USE
          PRINT "inner"
        END WHEN
        PRINT 1 / 0
      USE
        PRINT "outer"; EXLINE
      END WHEN`, 'outer 70 \n'],
    'EXIT DO inside WHEN, with a GOTO out of the same loop': [`
      FOR round = 1 TO 2
        DO
          WHEN EXCEPTION IN
            IF round = 1 THEN EXIT DO
            GOTO 110
          USE
            PRINT "handler"
          END WHEN
        LOOP
        PRINT "exit";
        PRINT round
      NEXT round`, 'exit 1 \n 2 \n'],
    'GOSUB under a handler into code that raises, and back': [`
      WHEN EXCEPTION IN
        GOSUB 50
        PRINT "back"
        GOTO 110
        PRINT 1 / 0
        RETURN
      USE
        PRINT EXTYPE; EXLINE
        CONTINUE
      END WHEN
      PRINT "end"`, ' 3001  50 \nback\nend\n'],
    'RETRY on a FOR, an IF and a SELECT line': [`
      WHEN EXCEPTION IN
        FOR i = 1 TO 2 / a
          PRINT i;
        NEXT i
        LET a = 0
        IF 1 / a = 1 THEN
          PRINT "if";
        END IF
        LET a = 0
        SELECT CASE a
        CASE 1
          PRINT "case"
        END SELECT
      USE
        LET a = 1
        RETRY
      END WHEN`, ' 1  2 ifcase\n'],
    'CONTINUE on a FOR, an IF and a SELECT line goes on after the structure': [`
      WHEN EXCEPTION IN
        FOR i = 1 TO 1 / 0
          PRINT "for"
        NEXT i
        IF 1 / 0 = 1 THEN
          PRINT "then"
        ELSE
          PRINT "else"
        END IF
        SELECT CASE 1 / 0
        CASE 1
        CASE ELSE
          PRINT "else"
        END SELECT
        PRINT "end"
      USE
        PRINT EXLINE;
        CONTINUE
      END WHEN`, ' 20  50  100 end\n'],
    'an exception from a procedure has 100000 added once, and the line of the call': [`
      DECLARE EXTERNAL SUB outer
      WHEN EXCEPTION IN
        CALL outer
      USE
        PRINT EXTYPE; EXLINE
      END WHEN
      END
      EXTERNAL SUB outer
        DEF f(x) = 1 / x
        PRINT f(0)
      END SUB`, ' 103001  30 \n'],
    'EXIT HANDLER lets a non-fatal exception have its recovery': [`
      WHEN EXCEPTION IN
        PRINT "a"; TAB(0); "b"
      USE
        LET seen = EXTYPE
        EXIT HANDLER
      END WHEN
      PRINT seen`, 'a\nb\n 4005 \n'],
    'a non-fatal exception in a procedure does not reach the caller': [`
      SUB s
        PRINT TAB(0); "recovered"
      END SUB
      WHEN EXCEPTION IN
        CALL s
      USE
        PRINT "caught"
      END WHEN`, 'recovered\n'],
    'EXIT FUNCTION in an internal SUB leaves the external function': [`
      DECLARE EXTERNAL FUNCTION f
      PRINT f
      END
      EXTERNAL FUNCTION f
        SUB give
          LET f = 1
          EXIT FUNCTION
        END SUB
        CALL give
        LET f = 2
      END FUNCTION`, ' 1 \n'],
  };
  for (const [name, [source, output]] of Object.entries(cases)) {
    it(name, async () => assert.equal(await outputOf(numbered(source), { dialect: 'jis' }), output));
  }

  it('does not protect a subroutine that stands outside the WHEN', async () => {
    const { fatal } = await runBasic(numbered('WHEN EXCEPTION IN\nGOSUB 60\nUSE\nEND WHEN\nSTOP\nPRINT 1 / 0\nRETURN'), { dialect: 'jis' });
    assert.deepEqual([fatal?.code, fatal?.stack[0].lineNumber], [3001, 60]);
  });
});
