import assert from 'node:assert/strict';
import { eventually } from '../test/command-line';
import { sessionsOfSuite } from '../test/debug-session';

describe('stepping and pausing', () => {
  const debug = sessionsOfSuite();

  it('pauses in WAIT', async () => {
    const session = debug(['PRINT "a"', 'WAIT DELAY 1000', 'END']);
    await session.begin();
    await eventually(() => session.output === 'a\n');
    assert.equal(await session.go('pause'), 'pause 2');
  });

  it('goes into, out of and over a PICTURE', async () => {
    const session = debug(['PICTURE p(r)', 'PLOT POINTS: r, 0', 'PLOT POINTS: 0, r', 'END PICTURE', 'DRAW p(1) WITH SCALE(.5)', 'DRAW p(2)', 'END']);
    await session.begin([5]);
    await session.stopped();
    assert.deepEqual([await session.go('stepIn'), await session.value('r')], ['step 2', '1']);
    assert.deepEqual([await session.go('stepOut'), await session.go('next')], ['step 6', 'step 7']);
  });

  it('replays graphic input without asking again', async () => {
    const session = debug(['GET POINT: x, y', 'PRINT x; y', 'END']);
    await session.begin([2]);
    await eventually(() => session.output !== '');
    await session.evaluateRequest({ expression: '.25, .5', context: 'repl' });
    await session.stopped();
    assert.deepEqual([await session.go('stepBack'), await session.value('x')], ['step 1', '0']);
    assert.deepEqual([await session.go('next'), await session.value('x + y')], ['breakpoint 2', '.75']);
  });
});
