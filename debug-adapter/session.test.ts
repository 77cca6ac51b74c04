import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { eventually, folderWith } from '../test/command-line';
import { sessionsOfSuite } from '../test/debug-session';

describe('the debug adapter', () => {
  const debug = sessionsOfSuite();

  const calls = [
    'LET a = 1.5',
    'CALL twice(a)',
    'PRINT a',
    'END',
    'EXTERNAL SUB twice(x)',
    'LET s$ = "q""q"',
    'LET x = 2 * x',
    'END SUB',
  ];

  it('runs a program to its end', async () => {
    const session = debug(calls);
    await session.begin();
    assert.deepEqual([await session.exited(), session.output], [0, ' 3 \n']);
  });

  it('announces its thread before the first stop', async () => {
    const session = debug(calls);
    const events: unknown[] = [];
    session.on('thread', ({ body }) => events.push(body)).on('stopped', () => events.push('stopped'));
    await session.begin([1]);
    await session.stopped();
    assert.deepEqual(events, [{ reason: 'started', threadId: 1 }, 'stopped']);
  });

  it('ignores breakpoints without debugging', async () => {
    const session = debug(calls);
    await session.begin([2], { noDebug: true });
    assert.equal(await session.exited(), 0);
  });

  it('steps in, over and out, with the stack and the variables of each frame', async () => {
    const session = debug(calls);
    await session.begin([], { stopOnEntry: true });
    assert.equal(await session.stopped(), 'entry 1');
    assert.deepEqual(
      [await session.go('next'), await session.go('stepIn'), await session.go('next')],
      ['step 2', 'step 6', 'step 7'],
    );
    assert.deepEqual((await session.frames()).map(({ name, line, source }) => [name, line, source?.path]), [
      ['SUB twice', 7, session.program],
      ['Main program', 2, session.program],
    ]);
    assert.deepEqual(await session.scopes(), { 'SUB twice': ['x = 1.5', 's$ = "q""q"'] });
    assert.equal(await session.go('stepOut'), 'step 3');
    assert.deepEqual(await session.scopes(), { 'Main program': ['a = 3'] });
  });

  it('steps over a call, unless there is a breakpoint in it', async () => {
    const session = debug(['SUB s', 'LET n = n + 1', 'END SUB', 'CALL s', 'CALL s', 'END']);
    await session.begin([4]);
    assert.deepEqual([await session.stopped(), await session.go('next')], ['breakpoint 4', 'step 5']);
    await session.breakAt([2]);
    assert.equal(await session.go('next'), 'breakpoint 2');
    assert.deepEqual(await session.scopes(), { 'Main program': ['n = 1'] });
  });

  it('treats GOSUB as a call', async () => {
    const session = debug(['10 GOSUB 40', '20 GOSUB 40', '30 STOP', '40 LET n = n + 1', '50 RETURN', '60 END']);
    await session.begin([1]);
    assert.deepEqual(
      [await session.stopped(), await session.go('next'), await session.go('stepIn')],
      ['breakpoint 1', 'step 2', 'step 4'],
    );
    assert.deepEqual(
      (await session.frames()).map(({ name, line }) => `${name}:${line}`),
      ['GOSUB in Main program:4', 'Main program:2'],
    );
    assert.equal(await session.go('stepOut'), 'step 3');
  });

  it('moves a breakpoint to the next statement, and stops once in each pass of a loop', async () => {
    const session = debug(['FOR i = 1 TO 2', '! comment', '', 'PRINT i', 'NEXT i', 'END', '', '']);
    const placed = await session.begin([2, 8]);
    assert.deepEqual(placed.map(({ verified, line }) => [verified, line]), [[true, 4], [false, 8]]);
    assert.deepEqual(
      [await session.stopped(), await session.go('continue'), session.output],
      ['breakpoint 4', 'breakpoint 4', ' 1 \n'],
    );
    await session.continueRequest({ threadId: 1 });
    assert.equal(await session.exited(), 0);
  });

  it('binds a breakpoint that was set before the launch and through a link', async () => {
    const session = debug(calls);
    await session.initializeRequest();
    const link = path.join(folderWith({}), 'link');
    symlinkSync(path.dirname(session.program), link, 'junction');
    await session.breakAt([7], path.join(link, 'p.bas'));
    await session.configurationDoneRequest();
    await session.launchRequest({ program: session.program } as Dap.LaunchRequestArguments);
    assert.equal(await session.stopped(), 'breakpoint 7');
  });

  it('pauses an endless loop, takes a breakpoint while it runs, and stops it', async () => {
    const session = debug(['PRINT "in"', 'DO', 'LET n = n + 1', 'LOOP', 'END']);
    await session.begin();
    await eventually(() => session.output);
    assert.match(await session.go('pause'), /^pause [1-4]$/);
    await session.continueRequest({ threadId: 1 });
    await session.breakAt([3]);
    assert.equal(await session.stopped(), 'breakpoint 3');
    await session.terminateRequest();
    assert.deepEqual([await session.exited(), session.output], [130, 'in\nThe program was stopped.\n']);
  });

  it('can be paused in INPUT, and takes the reply from the console', async () => {
    const session = debug(['INPUT a, b$', 'PRINT a; b$', 'END']);
    await session.begin();
    await eventually(() => session.output === '? ');
    assert.equal(await session.go('pause'), 'pause 1');
    await session.continueRequest({ threadId: 1 });
    await session.evaluateRequest({ expression: '4, 桜', context: 'repl' });
    assert.deepEqual([await session.exited(), session.output], [0, '? 4, 桜\n 4 桜\n']);
  });

  it('can be stopped while it floods the output', async () => {
    const session = debug(['DO', 'PRINT "flood"', 'LOOP', 'END']);
    await session.begin();
    await eventually(() => session.output);
    await session.terminateRequest();
    assert.equal(await session.exited(), 130);
  });

  it('pages arrays, row by row and with their own bounds', async () => {
    const session = debug(['DIM m(0 TO 1, -1 TO 0), big(1000000)', 'LET m(1, 0), big(999999) = 7', 'LET i = 1', 'END']);
    await session.begin([4]);
    await session.stopped();
    const [m, big] = [await session.watch('M'), await session.watch('big')];
    assert.deepEqual(await session.list(m.variablesReference), ['(0,*) = (-1 TO 0) 0, 0', '(1,*) = (-1 TO 0) 0, 7']);
    assert.equal(big.indexedVariables, 1_000_000);
    assert.deepEqual(await session.list(big.variablesReference, { filter: 'indexed', start: 999_998, count: 5 }), [
      '(999999) = 7',
      '(1000000) = 0',
    ]);
    assert.equal((await session.watch('m(i, 0)')).result, '7');
    await assert.rejects(session.watch('m(2, 0)'), /2001.*m\(0 TO 1, -1 TO 0\)/);
    await assert.rejects(session.watch('constructor'), /no variable constructor/);
  });

  const faulty = ['WHEN EXCEPTION IN', 'PRINT SQR(z - 1)', 'USE', 'LET n = 5', 'END WHEN', 'PRINT n / z', 'END'];

  it('stops at an exception that nothing handles, with its variables alive', async () => {
    const session = debug(faulty);
    await session.begin();
    assert.equal(await session.stopped(), 'exception 6');
    assert.equal((await session.exceptionInfoRequest({ threadId: 1 })).body.exceptionId, 'EXTYPE 3001');
    assert.equal((await session.watch('n')).result, '5');
    await session.continueRequest({ threadId: 1 });
    assert.equal(await session.exited(), 1);
    assert.match(session.output, /p\.bas:6:1: exception 3001/);
  });

  it('stops at handled exceptions when asked to, and steps into the handler', async () => {
    const session = debug(faulty);
    await session.begin([], { stopOnEntry: true });
    await session.stopped();
    await session.setExceptionBreakpointsRequest({ filters: ['all'] });
    assert.deepEqual([await session.go('continue'), await session.go('next')], ['exception 2', 'step 4']);
  });

  it('stops in a GOSUB that never returns', async () => {
    const session = debug(['10 LET n = n + 1', '20 GOSUB 10', '30 END']);
    await session.begin();
    assert.equal(await session.stopped(), 'exception 2');
  });

  it('stops deep in an endless recursion, where the arguments show what went wrong', async () => {
    const session = debug(['FUNCTION f(n)', 'LET f = n * f(n - 1)', 'END FUNCTION', 'PRINT f(3)', 'END']);
    await session.begin();
    assert.equal(await session.stopped(), 'exception 2');
    assert.ok(Number((await session.watch('n')).result) < -100_000);
    await session.continueRequest({ threadId: 1 });
    assert.equal(await session.exited(), 1);
    assert.match(session.output, /exception -101/);
  });

  it('refuses a program with an error, and names the first', async () => {
    const session = debug(['PRINT (', 'END']);
    await assert.rejects(session.begin(), /p\.bas:1:\d+: error /);
    assert.equal(await session.exited(), 2);
  });

  it('refuses a missing file', () => assert.rejects(debug([]).begin([], { program: 'absent.bas' }), /absent\.bas: /));
  it('refuses a bad setting', () => assert.rejects(debug([]).begin([], { dialect: 'qb' }), /"dialect".*decimal \| jis \| minimal/));
  it('refuses a request that it does not have', () => assert.rejects(debug([]).send('goto', {}), /does not support "goto"/));
});
