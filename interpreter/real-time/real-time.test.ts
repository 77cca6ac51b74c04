import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { MemoryFiles } from '../../test/memory-files';
import { analyzeBasic, numbered, outputOf, runBasic, type Setting } from '../../test/run-basic';

const one = 'DECLARE STRUCTURE one: NUMERIC';
const shared = `${one}|DECLARE SHARED total OF one`;
const message = `${one}|DECLARE MESSAGE post OF one`;

/** Sections are written `heading: line|line`. Anything else is lines between bars. */
function program(...parts: string[]) {
  return parts.map((part) => part.replace(/^(\w+(?: URGENCY \d+)?): (.*)$/, 'PARACT $1|$2|END PARACT')).join('|').replaceAll('|', '\n');
}
const words = (output: string) => output.trim().split(/\s+/).join(' ');

function prints(title: string, parts: string[], expected: string, setting?: Setting) {
  it(title, async () => assert.equal(words(await outputOf(program(...parts), setting)), expected));
}

const catching = (lines: string) => `WHEN EXCEPTION IN|${lines}|USE|PRINT EXTYPE|END WHEN`;

describe('parallel sections', () => {
  prints('have variables of their own, fresh at each START', ['a: LET x = 5|START b|WAIT DELAY 1|START b|PRINT x', 'b: LET x = x + 1|PRINT x'], '1 5 1');
  prints('run in the order of their STARTs', ['a: START c|START b', 'b: PRINT "b"', 'c: PRINT "c"'], 'c b');
  prints('give way at once to a more urgent one', ['a URGENCY 5: START b|PRINT "a"', 'b URGENCY 1: PRINT "b"'], 'b a');
  prints('are the least urgent without URGENCY', ['a: START b|PRINT "a"', 'b URGENCY 999: PRINT "b"'], 'b a');
  prints('never give way to a less urgent one', ['a URGENCY 1: START b|FOR i = 1 TO 5000|NEXT i|PRINT "a"', 'b URGENCY 2: PRINT "b"'], 'a b');
  prints('take turns when equally urgent, even inside a function',
    [shared, 'a: START b|PRINT 1 + f(0)', 'b: PUT TO total FROM 3', 'EXTERNAL FUNCTION f(x)|DO|GET FROM total TO n|LOOP UNTIL n > 0|LET f = n|END FUNCTION'], '4');
  prints('end one at PARSTOP, from any depth', ['a: START b|CALL s|PRINT "no"', 'b: PRINT "b"', 'EXTERNAL SUB s|PARSTOP|END SUB'], 'b');
  prints('end all at STOP', ['a: START b|WAIT DELAY 1|STOP', 'b: PRINT "b"|WAIT DELAY 2|PRINT "no"'], 'b');
  prints('cannot be started twice at once', [`a: START b|${catching('START b')}`, 'b: WAIT DELAY 1'], '12001');
  prints('run after the modules', ['a: PRINT m.x', 'MODULE m|PUBLIC NUMERIC x|LET x = 4|END MODULE'], '4');
  prints('have their own DATA, GOSUBs and EXTYPE', [
    'a: START b|WHEN EXCEPTION IN|CAUSE EXCEPTION 1|USE|WAIT DELAY 1|READ x|PRINT EXTYPE; x|END WHEN|DATA 7',
    'b: WHEN EXCEPTION IN|CAUSE EXCEPTION 2|USE|WAIT DELAY 2|READ x|PRINT EXTYPE; x|END WHEN|DATA 8',
  ], '1 7 2 8');
  prints('have their own picture transform', [
    'a: START b|DRAW p WITH SHIFT(3, 0)', 'b: DIM t(4, 4)|MAT t = TRANSFORM|PRINT t(4, 1)',
    'EXTERNAL PICTURE p|DIM t(4, 4)|WAIT DELAY 1|MAT t = TRANSFORM|PRINT t(4, 1)|END PICTURE',
  ], '0 3');
  prints('can RETRY', ['a: WHEN EXCEPTION IN|PRINT 6 / x|USE|WAIT DELAY 1|LET x = 2|RETRY|END WHEN'], '3');
  prints('can CHAIN', ['a: START b|WAIT DELAY 9', 'b: CHAIN "next.bas"'], 'next', { files: { 'next.bas': program('n: WAIT DELAY 1|PRINT "next"') } });

  it('recover from a non-fatal exception that a handler passes on', async () => {
    const { output, reports } = await runBasic(program('a: WHEN EXCEPTION IN|PRINT TAB(0); "x"|USE|EXIT HANDLER|END WHEN'));
    assert.deepEqual([output, reports.map(({ code }) => code)], ['x\n', [4005]]);
  });

  it('all end at an exception that one does not handle', async () => {
    const { output, fatal } = await runBasic(program('a: START b|WAIT DELAY 1|PRINT "no"', 'b: PRINT 1 / 0'));
    assert.deepEqual([output, fatal?.code, fatal?.stack.map(({ routine, line }) => [routine, line])], ['', 3001, [['b', 7]]]);
  });

  it('are standard BASIC without an END line', async () => {
    const text = numbered(program(shared, 'a URGENCY 2: PUT TO total FROM 1')).replace(/\n.*$/, '');
    assert.deepEqual((await analyzeBasic(text, { dialect: 'jis' })).diagnostics, []);
  });

  it('cost a program without PARACT nothing', async () => {
    const { compiled } = await runBasic('DEF f(x) = x\nWAIT DELAY f(0)\nINPUT a', { input: '1\n' });
    assert.doesNotMatch(compiled.code, /yield|function\*|Scheduler/);
  });
});

describe('waiting', () => {
  prints('ends in the order of the times', ['a: START b|FOR i = 1 TO 3|WAIT DELAY 2|PRINT "a"|NEXT i', 'b: WAIT DELAY 3|PRINT "b"|PAUSE 2|PRINT "b"'], 'a b a b a');
  prints('overlaps between sections', ['a: LET t = TIME|START b|WAIT DELAY 5|WAIT EVENT e|PRINT TIME - t', 'b: WAIT DELAY 4|SIGNAL e'], '5');
  prints('ends under a seed though another section never waits',
    [shared, 'a: START b|DO|GET FROM total TO n|LOOP UNTIL n = 1|PRINT "seen"', 'b: WAIT DELAY .01|PUT TO total FROM 1'], 'seen', { seed: 1 });
  prints('until a time of day may reach into tomorrow', ['a: WAIT TIME "04:05:00"|PRINT DATE$; " "; TIME$|WAIT TIME 5 * 3600|PRINT TIME$'], '20010204 04:05:00 05:00:00');
  prints('until a time works without PARACT', ['WAIT TIME "12:00:00"|PRINT TIME$|WAIT TIME TIME$|PRINT DATE$'], '12:00:00 20010203');
  for (const [statement, code] of [
    ['WAIT DELAY -1', 12004], ['WAIT TIME 86400', 12004], ['WAIT TIME "25:00:00"', 12005], ['WAIT TIME "noon"', 12005],
    ['WAIT EVENT e TIMEOUT -1', 12004], ['WAIT EVENT e TIMEOUT 2', 12101], ['SEND TO post FROM 1 TIMEOUT 0', 12101], ['RECEIVE FROM post TO x TIMEOUT 1', 12101],
  ]) {
    prints(`raises ${code} in ${statement}`, [message, `a: ${catching(`${statement}`)}`], `${code}`);
  }
  prints('takes one signal each time', [`a: SIGNAL e|SIGNAL e|WAIT EVENT e|WAIT EVENT e|PRINT "two"|${catching('WAIT EVENT e TIMEOUT 1')}`], 'two 12101');
  prints('gives a signal to the most urgent',
    ['a: START b|START c|WAIT DELAY 1|SIGNAL e|WAIT DELAY 1|STOP', 'b URGENCY 2: WAIT EVENT e|PRINT "b"', 'c URGENCY 1: WAIT DELAY .5|WAIT EVENT e|PRINT "c"'], 'c');
  prints('for INPUT shows the prompt once, and asks again after a bad reply', ['a: START b|INPUT PROMPT "n:": n|PRINT n', 'b: WAIT DELAY 1'], 'n:x syntax error n:5 5', { input: 'x\n5\n' });
  prints('for INPUT ends with the input', [`a: START b|${catching('INPUT n')}`, 'b: WAIT DELAY 1'], '? 7305');
});

describe('shared data', () => {
  const record = 'DECLARE STRUCTURE r: STRING, 2 OF NUMERIC, NUMERIC(2)|DECLARE SHARED box(0 TO 1, 2) OF r';
  prints('holds a copy of each value, element by element', [record,
    'a: DIM v(2), w(5)|MAT v = CON|PUT TO box(0, 2) FROM "x", 1, 2, v|LET v(1) = 9|GET FROM box(0, 2) TO s$, p, q, w|PRINT s$; p; q; SIZE(w); w(1)'
    + '|GET FROM box(1, 2) TO s$, p, q, w|PRINT LEN(s$); p; w(2)'], 'x 1 2 2 1 0 0 0');
  prints('checks subscripts and shapes', [record, `a: DIM v(3), u(1)|${[
    'PUT TO box(2, 1) FROM "", 1, 2, v', 'PUT TO box(1, 1) FROM "", 1, 2, v', 'GET FROM box(1, 1) TO s$, p, q, u',
  ].map(catching).join('|')}`], '2001 6001 5001');
  for (const [option, value, shown] of [['RATIONAL', '1/3', '1/3'], ['COMPLEX', 'SQR(-4)', '( 0 2)'], ['NATIVE', '.5', '.5'], ['FIXED*4.2', '1/3', '.33']]) {
    prints(`carries ${option} numbers`, [shared, `a: OPTION ARITHMETIC ${option}|GET FROM total TO x|PUT TO total FROM x + ${value}|GET FROM total TO x|PRINT x`], shown);
  }
});

describe('a message', () => {
  prints('makes the sender wait for the receiver', [message, 'a: START b|SEND TO post FROM 1|PRINT "sent"', 'b: WAIT DELAY 1|PRINT "ready"|RECEIVE FROM post TO x|PRINT x'], 'ready 1 sent');
  prints('is gone once its sender has timed out',
    [message, `a: START b|${catching('SEND TO post FROM 1 TIMEOUT 1')}`, `b: WAIT DELAY 2|${catching('RECEIVE FROM post TO x TIMEOUT 1')}`], '12101 12101');

  const select = 'SELECT ON PORT|CASE RECEIVE post|RECEIVE FROM post TO x|PRINT x|CASE EVENT e|PRINT "e"|CASE TIMEOUT 5|PRINT "late"|END SELECT';
  prints('is chosen by SELECT ON PORT, as is an event or a timeout',
    [message, `a: START b|FOR i = 1 TO 3|${select}|NEXT i`, 'b: SIGNAL e|WAIT DELAY 1|SEND TO post FROM 7'], 'e 7 late');
  prints('goes to one of two sections that select it', [message, 'a: START b|START c|WAIT DELAY 1|SEND TO post FROM 7', `b: ${select}`, `c: ${select}`], '7 late');
  prints('passes between two sections that both select',
    [message, 'a: START b|SELECT ON PORT|CASE SEND post|SEND TO post FROM 8|END SELECT', `b: ${select}`], '8');

  it('arrives once and in order, whatever the seed', () => fc.assert(fc.asyncProperty(fc.nat(), async (seed) => {
    const sender = (name: string, from: number) => `${name}: FOR i = ${from} TO ${from + 4}|SEND TO post FROM i|NEXT i`;
    const output = await outputOf(program(message, `a: START b|START c|FOR i = 1 TO 10|${select}|NEXT i`, sender('b', 10), sender('c', 20)), { seed });
    const numbers = words(output).split(' ').map(Number);
    assert.deepEqual([numbers.filter((n) => n < 20), numbers.filter((n) => n >= 20)], [[10, 11, 12, 13, 14], [20, 21, 22, 23, 24]]);
  }), { seed: 1, numRuns: 20 }));
});

describe('SEIZE', () => {
  const rival = 'b: SEIZE n|PRINT "b"|END SEIZE';
  for (const [how, lines] of Object.entries({
    'END SEIZE': 'SEIZE n|WAIT DELAY 1|PRINT "in"|END SEIZE',
    'EXIT SEIZE': 'SEIZE n|WAIT DELAY 1|PRINT "in"|EXIT SEIZE|END SEIZE',
    'EXIT DO': 'DO|SEIZE m|SEIZE n|WAIT DELAY 1|PRINT "in"|EXIT DO|END SEIZE|END SEIZE|LOOP',
    GOTO: 'SEIZE n|WAIT DELAY 1|PRINT "in"|GOTO 9|END SEIZE|9 REM',
    'an exception': 'WHEN EXCEPTION IN|SEIZE n|WAIT DELAY 1|CAUSE EXCEPTION 1|END SEIZE|USE|PRINT "in"|END WHEN',
    'EXIT SUB': 'CALL s|SUB s|SEIZE n|WAIT DELAY 1|PRINT "in"|EXIT SUB|END SEIZE|END SUB',
    'its end, and not at a GOSUB': 'SEIZE n|GOSUB 8|PRINT "in"|END SEIZE|GOTO 9|8 WAIT DELAY 1|RETURN|9 REM',
    'the outer of two blocks on one name': 'SEIZE n|SEIZE n|END SEIZE|WAIT DELAY 1|PRINT "in"|END SEIZE',
  })) {
    prints(`frees its names at ${how}`, [`a: START b|${lines}|WAIT DELAY 1|PRINT "out"`, rival], 'in b out');
  }
  prints('frees its names at PARSTOP', ['a: START b|SEIZE n|WAIT DELAY 1|PARSTOP|END SEIZE', rival], 'b');
  prints('holds up another section\'s GET', [shared, 'a: START b|SEIZE SHARED total|WAIT DELAY 1|PUT TO total FROM 2|END SEIZE', 'b: GET FROM total TO x|PRINT x'], '2');
  prints('can time out', ['a: START b|SEIZE n|WAIT DELAY 2|END SEIZE', `b: ${catching('SEIZE n TIMEOUT 1|END SEIZE')}`], '12101');
  prints('takes nothing until it can take all', ['a: START c|START b|SEIZE m|WAIT DELAY 1|PRINT "a"|END SEIZE', rival, 'c: SEIZE n, m|PRINT "c"|END SEIZE'], 'b a c');

  const counting = (open: string, close: string) => program(
    shared, 'a: START b|CALL count|WAIT EVENT done|GET FROM total TO n|PRINT n', 'b: CALL count|SIGNAL done',
    `EXTERNAL SUB count|FOR i = 1 TO 40|${open}|GET FROM total TO n|FOR j = 1 TO 300|NEXT j|PUT TO total FROM n + 1|${close}|NEXT i|END SUB`);
  it('keeps a count right whatever the seed, where it goes wrong without', async () => {
    assert.notEqual(await outputOf(counting('', '')), ' 80 \n');
    await fc.assert(fc.asyncProperty(fc.nat(), async (seed) => await outputOf(counting('SEIZE total', 'END SEIZE'), { seed }) === ' 80 \n'), { seed: 1, numRuns: 20 });
  });
});

describe('scheduling', () => {
  it('is the same for one seed, and differs between seeds', async () => {
    const text = program('a: START b|START c|START d', ...['b', 'c', 'd'].map((name) => `${name}: FOR i = 1 TO 4|PRINT "${name}";|WAIT DELAY 0|NEXT i`));
    const runs = () => Promise.all([1, 2, 3, 4, 5].map((seed) => outputOf(text, { seed })));
    const outputs = await runs();
    assert.deepEqual(await runs(), outputs);
    assert.ok(new Set(outputs).size > 1);
  });

  it('reports a deadlock with who waits for what, and no handler hides it', async () => {
    const { fatal } = await runBasic(program(message,
      `a: START b|START c|${catching('SEIZE x|WAIT DELAY 1|SEIZE y|END SEIZE|END SEIZE')}`, 'b: SEIZE y|RECEIVE FROM post TO n|END SEIZE', 'c: WAIT EVENT go'));
    assert.deepEqual([fatal?.code, fatal?.message.en], [-12000, 'deadlock, as no section can go on: a waits at line 9 for y, which b has seized; '
      + 'b waits at line 18 for a SEND TO post; c waits at line 22 for the event go']);
  });

  it('feeds every philosopher, whatever the seed', async () => {
    const text = readFileSync(path.join(__dirname, '../../examples/philosophers.bas'), 'utf8');
    for (const seed of [undefined, 1, 2, 3]) assert.equal((await outputOf(text, { seed })).match(/eats meal|used 6 times/g)?.length, 20);
  });
});

describe('a process port', () => {
  const port = (kind: string, name = 'p', file = 'p.txt') => `DECLARE STRUCTURE r: STRING, NUMERIC(2)|DECLARE PROCESS ${kind} ${name} OF r "${file}"`;
  const read = 'IN FROM p TO s$, v TIMEOUT 1';

  it('adds lines to its file, one file for each element', async () => {
    const files = new MemoryFiles({ 'p1.txt': 'old\n' });
    await outputOf(program(port('OUTPUT', 'p(2)', 'p#.txt'), 'a: DIM v(2)|LET v(2) = -.5|OUT TO p(1) FROM "a""b", v|OUT TO p(2) FROM "", v'), { files });
    assert.deepEqual([files.text('p1.txt'), files.text('p2.txt')], ['old\n"a""b",0,-.5\n', '"",0,-.5\n']);
  });
  prints('waits for its file to grow', [port('INPUT'), `a: DIM v(2)|START b|${read}|PRINT s$|${read}|PRINT s$; v(2)|${catching(read)}`,
    'b: WAIT DELAY .5|OPEN #1: NAME "p.txt"|SET #1: POINTER END|PRINT #1: "new, 3, 4"'], 'old new 4 12101', { files: { 'p.txt': 'old,1,2\r\n' } });
  prints('reads back what it wrote', [port('OUTIN'), `a: DIM v(2)|MAT v = CON|OUT TO p FROM "円", v|MAT v = ZER|${read}|PRINT s$; v(1)`], '円 1');
  prints('reads the terminal to its end', [port('INPUT', 'p', 'TERMINAL'), `a: DIM v(2)|${read}|PRINT v(2)|${catching(read)}`], 'x,1,2 2 7305', { input: 'x,1,2\n' });
  for (const [line, code] of [['a,1', 8012], ['a,1,2,3', 8013], ['a,b,2', 8101], ['"a', 8105]] as const) {
    prints(`raises ${code} for the line ${line}`, [port('INPUT'), `a: DIM v(2)|${catching(read)}`], `${code}`, { files: { 'p.txt': line } });
  }
  prints('raises 7102 if its file is missing', [port('INPUT'), `a: DIM v(2)|${catching(read)}`], '7102');
  prints('gives an event for each line while it is connected', ['DECLARE PROCESS EVENT e "e.txt"',
    `a: ${catching('WAIT EVENT e TIMEOUT 1')}|CONNECT EVENT e|${catching('DO|WAIT EVENT e TIMEOUT 1|PRINT "e"|LOOP')}`], '12101 e e 12101', { files: { 'e.txt': '1\n2\n' } });
});

describe('the checker, in a real-time program', () => {
  for (const [code, ...parts] of [
    ['undefined-procedure', 'a: START b'],
    ['undefined-procedure', 'a: CALL a'],
    ['name-conflict', 'a: PRINT', 'a: PRINT'],
    ['name-conflict', shared, 'DECLARE MESSAGE total OF one', 'a: PRINT'],
    ['undeclared-port', 'DECLARE SHARED total OF nothing', 'a: PRINT'],
    ['undeclared-port', 'a: CONNECT EVENT e'],
    ['wrong-port', message, 'a: SEIZE post|END SEIZE'],
    ['wrong-port', one, 'DECLARE PROCESS INPUT p OF one "f"', 'a: OUT TO p FROM 1'],
    ['structure-mismatch', shared, 'a: PUT TO total FROM 1, 2'],
    ['structure-mismatch', shared, 'a: DIM v(1)|GET FROM total TO v'],
    ['structure-mismatch', 'DECLARE STRUCTURE two: 2 OF NUMERIC|DECLARE SHARED s OF two', 'a: GET FROM s TO x'],
    ['wrong-rank', one, 'DECLARE SHARED s(2) OF one', 'a: GET FROM s TO x'],
    ['needs-integer', 'DECLARE STRUCTURE s: 0 OF NUMERIC', 'a: PRINT'],
    ['needs-integer', 'DECLARE STRUCTURE s: NUMERIC(n)', 'a: PRINT'],
    ['mixed-arithmetic', shared, 'a: START b|PUT TO total FROM 1', 'b: OPTION ARITHMETIC NATIVE|GET FROM total TO x'],
    ['outside-construct', 'a: EXIT SEIZE'],
    ['outside-construct', 'a: SELECT CASE 1|CASE 1|CASE EVENT e|END SELECT'],
    ['missing-part', 'a: SELECT ON PORT|CASE 1|END SELECT'],
    ['block-order', 'a: SELECT ON PORT|CASE TIMEOUT 1|CASE TIMEOUT 2|END SELECT'],
    ['jump-into-block', 'a: GOTO 9|SEIZE n|9 PRINT|END SEIZE'],
    ['unclosed-block', 'PARACT a|PRINT'],
    ['outside-paract', 'a: PRINT', 'PRINT'],
    ['late-port-declaration', 'a: PRINT', one],
    ['type-mismatch', 'a: SIGNAL 1'],
    ['needs-paract', 'SEIZE n|END SEIZE|END'],
  ]) {
    it(`reports ${code} in ${parts.join(' / ')}`, async () => {
      const { diagnostics } = await analyzeBasic(program(...parts));
      assert.deepEqual(diagnostics.filter(({ severity }) => severity === 'error').map((found) => found.code), [code]);
    });
  }
});
