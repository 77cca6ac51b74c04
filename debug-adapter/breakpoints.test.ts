import assert from 'node:assert/strict';
import { sessionsOfSuite } from '../test/debug-session';

describe('breakpoints', () => {
  const debug = sessionsOfSuite();
  const entry = { stopOnEntry: true };

  const loop = ['FOR i = 1 TO 9', 'LET s = s + i', 'NEXT i', 'END'];

  it('stop on a condition', async () => {
    const session = debug(loop);
    await session.begin([{ line: 2, condition: 'MOD(i, 4) = 0 AND s > 10' }]);
    assert.deepEqual([await session.stopped(), await session.value('i'), await session.finish()], ['breakpoint 2', '8', 0]);
  });

  it('stop and say so when the condition is faulty', async () => {
    const session = debug(loop);
    await session.begin([{ line: 2, condition: 'j = 1' }]);
    assert.equal(await session.stopped(), 'breakpoint 2');
    assert.match(session.output, /no variable j/);
  });

  it('count hits, also across a step back', async () => {
    const session = debug(loop);
    const placed = await session.begin([{ line: 2, hitCondition: '% 3' }, { line: 3, hitCondition: 'often' }]);
    assert.deepEqual(placed.map(({ verified }) => verified), [true, false]);
    await session.stopped();
    const seen = [await session.value('i')];
    for (const command of ['continue', 'stepBack', 'continue', 'reverseContinue'] as const) {
      await session.go(command);
      seen.push(await session.value('i'));
    }
    assert.deepEqual(seen, ['3', '6', '5', '6', '3']);
  });

  it('log without stopping', async () => {
    const session = debug(loop);
    await session.begin([{ line: 3, condition: 'i < 3', logMessage: 's={s / 2} {"a" & "b"}' }]);
    assert.deepEqual([await session.exited(), session.output], [0, 's=.5 ab\ns=1.5 ab\n']);
  });

  it('stop once for each call of a named procedure', async () => {
    const session = debug(['CALL Spin(2)', 'CALL Spin(3)', 'END', 'EXTERNAL SUB Spin(n)', 'DO', 'LET k = k + 1', 'LOOP UNTIL k = n', 'END SUB']);
    await session.begin([], entry);
    await session.stopped();
    const { body } = await session.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'spin' }, { name: 'absent' }] });
    assert.deepEqual(body.breakpoints.map(({ verified }) => verified), [true, false]);
    assert.deepEqual([await session.go('continue'), await session.go('continue')], ['function breakpoint 5', 'function breakpoint 5']);
    assert.deepEqual([await session.value('n'), await session.finish()], ['3', 0]);
  });

  it('stop when an element changes, through a reference too, and in reverse', async () => {
    const session = debug(['DIM a(3)', 'LET a(1) = 1', 'LET a(2) = 5', 'LET a(2) = 5', 'CALL s(a(2))', 'END', 'EXTERNAL SUB s(x)', 'LET x = 6', 'END SUB']);
    await session.begin([], entry);
    await session.stopped();
    const { variablesReference } = await session.watch('a');
    assert.equal((await session.dataBreakpointInfoRequest({ variablesReference: await session.scopeReference(), name: 'a' })).body.dataId, null);
    const { dataId } = (await session.dataBreakpointInfoRequest({ variablesReference, name: '(2)' })).body;
    await session.setDataBreakpointsRequest({ breakpoints: [{ dataId: dataId! }] });
    assert.deepEqual(
      [await session.go('continue'), await session.go('continue'), await session.go('reverseContinue')],
      ['data breakpoint 4', 'data breakpoint 9', 'data breakpoint 4'],
    );
    assert.match(session.output, /a\(2\) changed from 5 to 6/);
  });

  it('work in MERGEd and CHAINed files, and going back crosses the CHAIN', async () => {
    const others = { 'm.lib': 'EXTERNAL SUB s\nLET q = 1\nEND SUB\n', 'next.bas': 'PROGRAM n(v)\n! remark\nPRINT v\nEND\n' };
    const session = debug(['CALL s', 'CHAIN "next.bas" WITH (7)', 'END', 'MERGE "m.lib"'], others);
    await session.begin([], entry);
    await session.stopped();
    await session.breakAt([2], session.beside('m.lib'));
    await session.breakAt([2], session.beside('next.bas'));
    assert.equal(await session.go('continue'), 'breakpoint 2');
    const moved = session.waitForEvent('breakpoint', 50_000);
    assert.deepEqual([await session.go('continue'), await session.value('v + 1')], ['breakpoint 3', '8']);
    assert.deepEqual([(await moved).body.breakpoint.verified, (await moved).body.breakpoint.line], [true, 3]);
    assert.deepEqual([await session.go('stepBack'), (await session.frames())[0].source?.name, await session.go('next')], ['step 2', 'p.bas', 'breakpoint 3']);
  });

  it('include BREAK, unless DEBUG is OFF', async () => {
    const session = debug(['LET a = 1', 'BREAK', 'DEBUG OFF', 'BREAK', 'END']);
    await session.begin();
    assert.deepEqual([await session.stopped(), await session.finish()], ['breakpoint 2', 0]);
  });

  it('include a BREAK inside a call that is stepped over', async () => {
    const session = debug(['CALL s', 'END', 'EXTERNAL SUB s', 'BREAK', 'END SUB']);
    await session.begin([], entry);
    assert.deepEqual([await session.stopped(), await session.go('next')], ['entry 1', 'breakpoint 4']);
  });

  it('choose exceptions by EXTYPE, and see one that a handler passes on', async () => {
    const guarded = (line: string, use: string) => ['WHEN EXCEPTION IN', line, 'USE', use, 'END WHEN'];
    const session = debug([...guarded('PRINT 1 / z', ''), ...guarded('PRINT SQR(z - 1)', ''), ...guarded('PRINT 1 / z', 'EXIT HANDLER'), 'END']);
    await session.begin([], entry);
    await session.stopped();
    await session.setExceptionBreakpointsRequest({ filters: ['unhandled'], filterOptions: [{ filterId: 'all', condition: '3002 TO 3009' }] });
    assert.deepEqual([await session.go('continue'), await session.go('continue'), await session.finish()], ['exception 7', 'exception 12', 1]);
  });

  it('tell where they can be, and survive a restart', async () => {
    const session = debug(['! remark', ...loop]);
    await session.begin([{ line: 3, hitCondition: '2' }]);
    await session.stopped();
    const { body } = await session.send('breakpointLocations', { source: { path: session.program }, line: 1, endLine: 3 });
    assert.deepEqual(body.breakpoints, [{ line: 2 }, { line: 3 }]);
    await session.enter('LET s = 100');
    await session.restartRequest({});
    assert.deepEqual([await session.stopped(), await session.value('s'), session.exitCode, await session.finish()], ['breakpoint 3', '1', undefined, 0]);
  });
});
