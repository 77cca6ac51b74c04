import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { english, eventually, folderWith, fullbasic, RunningCommand } from '../command-line';
import { Session } from '../debug-session';

const node = `"${process.execPath}"`;
const scripts = {
  'args.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
  'mark.js': 'require("fs").writeFileSync("mark", "")',
  'idle.js': 'console.log(`pid ${process.pid}.`); setTimeout(() => {}, 100000)',
};

function run(code: string, files = {}, args = ['--allow', 'execute'], input = '') {
  const folder = folderWith({ 'p.bas': code, ...scripts, ...files });
  return { folder, ...fullbasic(['run', 'p.bas', ...args], folder, input) };
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('EXECUTE', () => {
  it('starts nothing without consent', () => {
    const { status, stderr, folder } = run(`EXECUTE ${node} WITH ("mark.js")`, {}, ['--allow', 'write'], 'y\n');
    assert.match(stderr, /^p\.bas:1:1: exception 10005: .*needs your consent.*--allow execute/);
    assert.deepEqual([status, existsSync(path.join(folder, 'mark'))], [1, false]);
  });

  it('waits for a command, whose arguments no shell has seen', () => {
    const { stdout } = run(`PRINT "before"\nEXECUTE ${node} WITH ("args.js", "a b; $(c) \`d\` > e", -1/4)\nPRINT "after"`);
    assert.equal(stdout, 'before\n["a b; $(c) `d` > e","-.25"]\nafter\n');
  });

  it('splits a value at its spaces under NOQUOTES', () =>
    assert.equal(run(`EXECUTE ${node} WITH ("args.js -a ""b c""", 2), NOQUOTES`).stdout, '["-a","b c","2"]\n'));

  it('leaves a command to itself under NOWAIT', async () => {
    const { status, folder } = run(`EXECUTE NOWAIT ${node} WITH ("mark.js")`);
    assert.equal(status, 0);
    await eventually(() => existsSync(path.join(folder, 'mark')));
  });

  it('raises an exception for a command that is not there', () =>
    assert.match(run('EXECUTE "no-such-command"').stderr, /exception 10005: .*no no-such-command in the current folder or on PATH/));

  it('ends the command when the run is stopped', async () => {
    const command = new RunningCommand(['run', 'p.bas', '--allow', 'execute'], folderWith({ 'p.bas': `EXECUTE ${node} WITH ("idle.js")`, ...scripts }));
    await command.printed('.');
    command.child.kill('SIGINT');
    assert.equal(await command.status, 130);
    await eventually(() => !isAlive(Number(/\d+/.exec(command.stdout))));
  });

  it('runs a BASIC program in its own folder on the same terminal, and goes on after its exception', () => {
    const child = 'PROGRAM c(n, s$)\nINPUT m\nPRINT n * m; s$; FILES("*.bas")\nPRINT 1 / 0';
    const parent = 'FOR i = 1 TO 2\nPRINT SQR(i * i); UCASE$("x")\nEXECUTE "sub¥C.BAS" WITH (i, "y")\nNEXT i\nPRINT FILES("*.js")';
    const { stdout, stderr, status } = run(parent, { 'sub/c.bas': child }, undefined, '5\n6\n');
    assert.deepEqual([stdout, status], [' 1 X\n? 5\n 5 y 1 \n 2 X\n? 6\n 12 y 1 \n 3 \n', 0]);
    assert.equal(stderr.match(/c\.bas:4:1: exception 3001/g)?.length, 2);
  });

  it('takes BASIC.EXE for itself', () =>
    assert.equal(run('EXECUTE "BASIC.EXE" WITH ("/OR", "c.bas", 7)', { 'c.bas': 'PROGRAM c(n)\nPRINT n' }).stdout, ' 7 \n'));

  it('puts back the picture of the program that waited', () => {
    const { folder } = run('SET BITMAP SIZE 3, 3\nDRAW DISK\nEXECUTE "c.bas"', { 'c.bas': 'SET BITMAP SIZE 5, 5\nDRAW DISK' }, ['--allow', 'execute', '--png', 'p.png']);
    assert.equal(PNG.sync.read(readFileSync(path.join(folder, 'p.png'))).width, 3);
  });

  it('stops a program that starts itself', () => assert.match(run('EXECUTE "p.bas"').stderr, /exception 10005: .*32 deep/));

  it('is stepped over, and not repeated by a step back', async () => {
    const session = new Session(['LET a = SQR(4)', 'EXECUTE "c.bas"', 'PRINT SQR(a * 8)', 'END'], { 'c.bas': 'PRINT "child"; SIN(0)' });
    try {
      await session.begin([3]);
      await eventually(() => session.output.includes('Allow it?'));
      await session.evaluateRequest({ expression: 'y', context: 'repl' });
      assert.deepEqual([await session.stopped(), await session.go('stepBack'), await session.go('next')], ['breakpoint 3', 'step 2', 'breakpoint 3']);
      assert.deepEqual([await session.finish(), session.output.match(/child/g)?.length, session.output.endsWith(' 4 \n')], [0, 1, true]);
    } finally {
      session.command.child.kill();
    }
  });
});

describe('ASK ENVIRONMENTVARIABLE', () => {
  it('gives the value, and "" for a name that is not set', () => {
    const folder = folderWith({ 'p.bas': 'ASK ENVIRONMENTVARIABLE("PUPIL") a$\nASK ENVIRONMENTVARIABLE("constructor") b$\nPRINT a$; LEN(b$)' });
    assert.equal(fullbasic(['run', 'p.bas'], folder, '', { ...english, PUPIL: '花子' }).stdout, '花子 0 \n');
  });
});

describe('a CHAIN that fails', () => {
  it('says why in Japanese', () => {
    assert.match(run('CHAIN "none"', {}, ['--lang', 'ja']).stderr, /10005: "none" を実行できません: ファイルがありません/);
    assert.match(run('CHAIN "c"', { 'c.bas': 'PRINT (' }, ['--lang', 'ja']).stderr, /10005: "c" を実行できません: プログラムに誤りがあります/);
  });
});

describe('--time-limit', () => {
  for (const [what, code] of [
    ['a loop', 'DO\nLOOP'], ['a loop that catches exceptions', 'DO\nWHEN EXCEPTION IN\nPRINT 1 / 0\nUSE\nEND WHEN\nLOOP'], ['WAIT', 'WAIT DELAY 1000'],
    ['INPUT', 'INPUT a'], ['a command', `EXECUTE ${node} WITH ("idle.js")`],
  ]) {
    it(`stops ${what}`, async () => {
      const command = new RunningCommand(['run', 'p.bas', '--time-limit', '1', '--allow', 'execute'], folderWith({ 'p.bas': code, ...scripts }));
      assert.equal(await command.status, 124);
      assert.match(command.stderr, /^p\.bas: the program was stopped at the time limit of 1 s/);
    });
  }

  it('does not hold up a program that ends', () => assert.equal(run('PRINT 1', {}, ['--time-limit', '9999']).status, 0));

  it('must be a positive number', () =>
    assert.deepEqual(['0', 'soon', '1e99'].map((limit) => run('END', {}, ['--time-limit', limit]).status), [64, 64, 64]));
});
