import assert from 'node:assert/strict';
import type { ArithmeticName } from '../../language/dialect';
import { runBasic } from '../../test/run-basic';

/** Every kind of jump, with `@` wherever the routine can be lengthened without changing what it prints. */
const template = `
LET total = 0
@
FOR i = 1 TO 3
   @
   GOSUB 100
   FOR j = 1 TO 4
      LET total = total + i * j / 4
   NEXT j
   @
   ON i GOTO 10, 20, 30
10 LET text$ = text$ & "a"
   @
20 LET text$ = text$ & "b"
30 NEXT i
WHEN EXCEPTION IN
   @
   LET total = total + 1 / zero
   @
   DO
      LET k = k + 1
      IF k = 5 THEN CAUSE EXCEPTION 7
   LOOP
   @
USE
   IF EXTYPE = 3001 THEN
      LET zero = 2
      RETRY
   END IF
END WHEN
PRINT total; text$; calls; k; countdown(3)
FOR i = 1 TO 2
   LET total = total / (2 - i)
NEXT i
100 LET calls = calls + 1
@
RETURN
END
EXTERNAL FUNCTION countdown(n)
FOR i = 1 TO n
   LET sum = sum + countdown(n - 1) + 1
   @
NEXT i
@
LET countdown = sum
END FUNCTION
`;

describe('a long routine', () => {
  for (const arithmetic of ['decimal', 'native', 'complex'] satisfies ArithmeticName[]) {
    it(`runs in pieces as a short one does whole, in ${arithmetic}`, async () => {
      for (const [lines, inPieces] of [[0, false], [170, true], [450, true]] as const) {
        const source = template.replaceAll('@', 'LET spare = MOD(spare * 3 + 1, 7)\n'.repeat(lines));
        const { output, fatal, compiled } = await runBasic(source, { arithmetic });
        assert.equal(compiled.code.includes('const pieces'), inPieces);
        assert.equal(output, ' 15.5 abb 3  5  15 \n');
        assert.equal(fatal?.code, 3001);
        assert.equal(fatal.stack[0].sourceLine.trim(), 'LET total = total / (2 - i)');
      }
    });
  }
});
