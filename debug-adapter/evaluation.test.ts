import assert from 'node:assert/strict';
import { sessionsOfSuite } from '../test/debug-session';

describe('evaluation', () => {
  const debug = sessionsOfSuite();

  const program = [
    'DIM a(3)', 'DEF twice(v) = 2 * v', 'FUNCTION bump', 'LET n = n + 1', 'LET bump = n', 'END FUNCTION', 'LET x = 1 / 3',
    'PRINT fac(3); x; a(2); t$', 'END',
    'EXTERNAL FUNCTION fac(k)', 'IF k = 1 THEN', 'LET fac = 1', 'ELSE', 'LET fac = k * fac(k - 1)', 'END IF', 'END FUNCTION',
  ];

  it('takes expressions in any frame, and changes nothing outside the console', async () => {
    const session = debug(program);
    await session.begin([12]);
    await session.stopped();
    assert.deepEqual(
      [await session.value('k * 10', 1), await session.value('twice(x) + fac(4)', 3), await session.value('k > 1'), await session.value('STR$(k) & "!"')],
      ['20', '24.6666666666667', 'false', '"1!"'],
    );
    for (const changing of ['bump', 'RND']) await assert.rejects(session.value(changing, 3), /could change the program/);
    await assert.rejects(session.value('1 / (k - 1)'), /exception 3001/);
    await assert.rejects(session.value('x + 1'), /no variable x/);
    await assert.rejects(session.value('1 +'), /not a BASIC expression/);
    assert.deepEqual([await session.enter('bump', 3), await session.enter('bump + 0', 3)], ['1', '2']);
  });

  it('runs statements, and sets variables', async () => {
    const session = debug(program);
    await session.begin([8]);
    await session.stopped();
    for (const line of ['LET x = 5', 'MAT a = CON', 'PRINT x; "y"', 'PLOT LINES: 0,0; 1,1']) await session.enter(line);
    for (const line of ['DIM b(2)', 'STOP', 'INPUT x', 'GOTO 10']) await assert.rejects(session.enter(line), /cannot be run/);
    await assert.rejects(session.enter('MAT a = CON(2)'), /bounds stay a\(1 TO 3\)/);
    const { variablesReference } = await session.watch('a');
    assert.equal((await session.setVariableRequest({ variablesReference, name: '(2)', value: 'a(2) + x' })).body.value, '6');
    await assert.rejects(session.setVariableRequest({ variablesReference: await session.scopeReference(), name: 'x', value: '"s"' }));
    assert.equal((await session.send('setExpression', { frameId: 0, expression: 't$', value: '"桜"' })).body.value, '"桜"');
    await session.finish();
    assert.match(session.output, /^ 5 y\n.*\n 6 {2}5 {2}6 桜\n$/);
  });

  it('completes names', async () => {
    const session = debug(program);
    await session.begin([8]);
    await session.stopped();
    const { targets } = (await session.completionsRequest({ frameId: 0, text: '1 + t', column: 6 })).body;
    for (const name of ['t$', 'twice', 'TAN']) assert.ok(targets.some(({ label }) => label === name), name);
    assert.ok(targets.every(({ label }) => /^t/i.test(label) && label !== 'TRACE'));
  });

  it('cuts short a call that never returns', async () => {
    const session = debug(['FUNCTION f', 'DO', 'LOOP', 'LET f = 1', 'END FUNCTION', 'PRINT 1', 'END']);
    await session.begin([6]);
    await session.stopped();
    await assert.rejects(session.value('f'), /too long/);
    assert.equal(await session.go('next'), 'step 7');
  });

  for (const [arithmetic, expression, shown] of [['RATIONAL', 'x / 3', '2/3'], ['COMPLEX', 'SQR(-2 * x)', '( 0  2)'], ['NATIVE', 'x / 8', '.25']]) {
    it(`shows numbers as PRINT does in ${arithmetic}`, async () => {
      const session = debug([`OPTION ARITHMETIC ${arithmetic}`, 'LET x = 2', `PRINT ${expression}`, 'END']);
      await session.begin([4]);
      await session.stopped();
      assert.deepEqual([await session.value(expression), session.output.trim()], [shown, shown]);
    });
  }

  it('shows the module, channels, DATA and the window', async () => {
    const session = debug([
      'DECLARE EXTERNAL SUB m.s', 'CALL s', 'END', 'MODULE m', 'PUBLIC SUB s', 'SHARE NUMERIC count', 'LET count = 4', 'EXTERNAL SUB s',
      'OPEN #1: NAME "t.txt"', 'DATA 1, 2', 'READ d', 'SET WINDOW -1, 1, 0, .5', 'END SUB', 'END MODULE',
    ]);
    await session.begin([13]);
    await session.stopped();
    const scopes = await session.scopes();
    assert.deepEqual([scopes['SUB s'], scopes['MODULE m']], [['d = 1'], ['count = 4']]);
    assert.match(scopes['Files, DATA and graphics'].join('\n'), /^#1 = "t.txt".*\nDATA = next is 2 \(2 of 2\)\nWINDOW = -1, 1, 0, .5\n.*\nTRANSFORM = 1, 0/);
    await session.enter('READ count');
    assert.equal(await session.value('count + d'), '3');
  });
});
