import assert from 'node:assert/strict';
import { eventually } from '../test/command-line';
import { type Session, sessionsOfSuite } from '../test/debug-session';

const program = `DECLARE STRUCTURE one: NUMERIC
DECLARE MESSAGE post OF one
DECLARE SHARED total OF one
PARACT main
START worker
LET x = 1
PUT TO total FROM 9
RECEIVE FROM post TO y
PRINT x; y
END PARACT
PARACT worker
LET x = twice(2)
SEND TO post FROM x
PRINT "sent"
END PARACT
EXTERNAL FUNCTION twice(n)
LET twice = 2 * n
END FUNCTION`.split('\n');

describe('parallel sections under the debugger', () => {
  const debug = sessionsOfSuite();
  let session: Session;
  const threads = async () => (await session.threadsRequest()).body.threads.map(({ id, name }) => `${id} ${name}`);
  const stackOf = async (threadId: number) => (await session.stackTraceRequest({ threadId })).body.stackFrames;

  it('are threads, each with its stack, its variables and what it waits for', async () => {
    await (session = debug(program)).begin([17]);
    assert.deepEqual([await session.stopped(), session.thread], ['breakpoint 17', 2]);
    assert.deepEqual(await threads(), ['1 main (waits for a SEND TO post)', '2 worker']);
    assert.deepEqual((await stackOf(2)).map(({ name, line }) => `${name} ${line}`), ['FUNCTION twice 17', 'PARACT worker 12']);
    session.thread = 1;
    assert.deepEqual(Object.values(await session.scopes()), [['x = 1', 'y = 0'], ['total = 9']]);
    assert.equal(await session.value('twice(x) + 1'), '3');
    await assert.rejects(session.enter('SIGNAL go'));
  });

  it('have their shared data listed apart, in the order of its subscripts', async () => {
    const lines = ['DECLARE STRUCTURE one: NUMERIC', 'DECLARE SHARED cell(10) OF one', 'PARACT main', 'PUT TO cell(10) FROM 1',
      'SEIZE cell(2)', 'PUT TO cell(2) FROM 5', 'PRINT', 'END SEIZE', 'END PARACT'];
    await (session = debug(lines)).begin([7]);
    await session.stopped();
    assert.deepEqual((await session.scopes())['Shared data and events'], ['cell(2) = 5; seized by main', 'cell(10) = 1']);
  });

  it('step within one thread, and into another when it ends', async () => {
    await (session = debug(program)).begin([8]);
    await session.stopped();
    assert.deepEqual([await session.go('next'), session.thread, session.output], ['step 9', 1, 'sent\n']);
    await session.restartRequest({});
    await session.stopped();
    session.thread = 2;
    const lines = [];
    for (let step = 0; step < 5; step++) lines.push(await session.go('next'));
    assert.deepEqual(lines, ['step 12', 'step 13', 'step 14', 'step 15', 'step 9']);
  });

  it('go back across a change of thread, and repeat an edit to a thread that waits', async () => {
    await (session = debug(program)).begin([13]);
    await session.stopped();
    session.thread = 1;
    await session.enter('LET x = 5');
    assert.deepEqual([await session.go('next'), await session.go('stepBack'), session.thread], ['step 9', 'step 13', 2]);
    await session.finish();
    assert.match(session.output, / 5 {2}4 \n$/);
  });

  it('stop at a deadlock', async () => {
    await (session = debug(['PARACT a', 'START b', 'WAIT EVENT one', 'END PARACT', 'PARACT b', 'WAIT EVENT two', 'END PARACT'])).begin();
    assert.equal(await session.stopped(), 'exception 3');
    assert.deepEqual(await threads(), ['1 a (waits for the event one)', '2 b (waits for the event two)']);
    assert.equal(await session.finish(), 1);
  });

  it('go on while one waits for the keyboard, and can be paused then', async () => {
    await (session = debug(['PARACT a', 'START b', 'INPUT n', 'PRINT 2 * n', 'END PARACT', 'PARACT b', 'PRINT "b"', 'END PARACT'])).begin();
    await eventually(() => session.output === '? b\n');
    assert.deepEqual([await session.go('pause'), await threads()], ['pause 3', ['1 a (waits for the keyboard)']]);
    await session.continueRequest({ threadId: 1 });
    await session.evaluateRequest({ expression: '21', context: 'repl' });
    await session.exited();
    assert.match(session.output, / 42 \n$/);
  });
});
