import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { eventually } from '../test/command-line';
import { sessionsOfSuite } from '../test/debug-session';
import { fixtures, runs } from '../test/sample-programs';

describe('going back', () => {
  const debug = sessionsOfSuite();
  const entry = { stopOnEntry: true };

  it('n steps forward and k back equal n - k steps forward', async () => {
    const session = debug([
      '10 RANDOMIZE', '20 DEF f(v) = v + RND', '30 SUB s(p)', '40 WHEN EXCEPTION IN', '50 LET p = p + 1 / MOD(i, 2)', '60 USE', '70 LET e = e + EXTYPE',
      '80 END WHEN', '90 END SUB', '100 DO', '110 LET i = i + 1', '120 CALL s(x)', '130 GOSUB 150', '140 LOOP', '150 LET y = f(y) + TIME', '160 RETURN', '170 END',
    ]);
    await session.begin([], entry);
    await session.stopped();
    const state = async () => [(await session.frames()).map(({ name, line }) => `${name}:${line}`), await session.scopes()];
    const steps = fc.array(fc.constantFrom('next' as const, 'stepIn' as const), { minLength: 1, maxLength: 14 });
    await fc.assert(fc.asyncProperty(steps, fc.nat(), async (forward, choice) => {
      const states = [await state()];
      for (const step of forward) states.push(await session.go(step).then(state));
      const back = 1 + (choice % forward.length);
      for (let count = 0; count < back; count++) await session.go('stepBack');
      assert.deepEqual(await state(), states[forward.length - back]);
      await session.go(forward[forward.length - back]);
      assert.deepEqual(await state(), states[forward.length - back + 1]);
    }), { seed: 7, numRuns: runs(8), endOnFailure: true });
  });

  it('asks for no input again, and writes no file twice', async () => {
    const session = debug(['INPUT a', 'OPEN #1: NAME "log.txt"', 'SET #1: POINTER END', 'PRINT #1: a', 'CLOSE #1', 'PRINT a', 'END']);
    await session.begin([7]);
    await eventually(() => session.output === '? ');
    await session.evaluateRequest({ expression: '42', context: 'repl' });
    await session.stopped();
    assert.match(readFileSync(session.beside('log.txt'), 'utf8'), /^ 42 \r?\n$/);
    writeFileSync(session.beside('log.txt'), 'untouched');
    assert.deepEqual([await session.go('reverseContinue'), await session.value('a')], ['entry 1', '0']);
    await assert.rejects(session.enter('LET a = 1'), /changed a file after this point/);
    assert.deepEqual([await session.go('continue'), await session.value('a'), await session.finish()], ['breakpoint 7', '42', 0]);
    assert.equal(readFileSync(session.beside('log.txt'), 'utf8'), 'untouched');
  });

  it('keeps a value that the user set, and reads on after the past is changed', async () => {
    const session = debug(['OPEN #1: NAME "in.txt", ACCESS INPUT', 'LET a = 1', 'INPUT #1: b', 'CLOSE #1', 'PRINT a + b', 'END'], { 'in.txt': '5\n' });
    await session.begin([5]);
    await session.stopped();
    assert.deepEqual([await session.go('stepBack'), await session.go('stepBack')], ['step 4', 'step 3']);
    await session.enter('LET a = 10');
    assert.deepEqual([await session.go('stepBack'), await session.value('a')], ['step 2', '0']);
    assert.deepEqual([await session.go('continue'), await session.value('a + b')], ['breakpoint 5', '15']);
  });

  it('leaves an exception, and a pause in INPUT', async () => {
    const session = debug(['LET z = 1', 'INPUT a', 'PRINT 1 / a', 'END']);
    await session.begin();
    await eventually(() => session.output === '? ');
    assert.deepEqual([await session.go('pause'), await session.go('stepBack'), await session.go('stepBack')], ['pause 2', 'step 2', 'step 1']);
    await session.continueRequest({ threadId: 1 });
    await session.evaluateRequest({ expression: '0', context: 'repl' });
    assert.deepEqual([await session.stopped(), await session.go('stepBack')], ['exception 3', 'step 3']);
    await session.enter('a = 4');
    assert.equal(await session.finish(), 0);
    assert.match(session.output, / \.25 \n$/);
  });

  it('shows progress, and can be cancelled', async () => {
    const session = debug([
      'FUNCTION slow', 'LOCAL k', 'FOR k = 1 TO 1E6', 'NEXT k', 'LET slow = 0', 'END FUNCTION', 'FOR i = 1 TO 1E6', 'LET n = i', 'NEXT i', 'END',
    ]);
    await session.begin([10]);
    await session.stopped();
    // Searching for this breakpoint takes a million times a million statements.
    await session.breakAt([{ line: 8, condition: 'slow = 1' }]);
    const started = session.waitForEvent('progressStart', 50_000);
    await session.reverseContinueRequest({ threadId: 1 });
    await session.send('cancel', { progressId: (await started).body.progressId });
    assert.match(await session.stopped(), /^pause /);
    assert.match(session.output, /cancelled/);
  });

  it('is refused after something that would not repeat', async () => {
    const session = debug(['SUB s', 'CALL s', 'END SUB', 'WHEN EXCEPTION IN', 'CALL s', 'USE', 'END WHEN', 'END']);
    await session.begin([8]);
    await session.stopped();
    await assert.rejects(session.go('stepBack'), /Cannot go back/);
  });

  for (const { name, code, input, output } of fixtures) {
    it(`records ${name} without changing what it prints`, async () => {
      let printed = '';
      const session = debug([code]);
      session.on('output', ({ body }) => (printed += body.category === 'stdout' ? body.output : ''));
      await session.begin();
      for (const expression of input?.replace(/\n$/, '').split('\n') ?? []) await session.evaluateRequest({ expression, context: 'repl' });
      await eventually(async () => {
        if ((await session.frames()).length > 0) await session.continueRequest({ threadId: 1 });
        return session.exitCode !== undefined;
      });
      assert.equal(printed.replace(/ +$/gm, ''), output);
    });
  }
});
