import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import which from 'which';
import { ProgramRun } from '../../runner/program-run';
import { english, eventually, executable, folderWith, fullbasic } from '../command-line';
import { Session } from '../debug-session';

const write = (name: string) => `OPEN #1: NAME "${name}", ACCESS OUTPUT\nPRINT #1: "new"\nCLOSE #1\n`;

/** The program is in `own`, beside a folder whose name starts the same. */
function setting(code: string) {
  const folder = folderWith({ 'own/p.bas': code, 'own/mine.txt': 'mine\n', 'kept.txt': 'old\n', 'own2/other.txt': '' });
  return {
    folder,
    run: (args: string[] = [], input = '', env = {}) => fullbasic(['run', 'own/p.bas', ...args], folder, input, { ...english, ...env }),
    text: (name: string) => readFileSync(path.join(folder, name), 'utf8'),
    outside: () => readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => !name.startsWith(`own${path.sep}`)).sort(),
  };
}

describe("a change outside the program's folder", () => {
  for (const [code, exception] of [
    [write('../new.txt'), 7101], [write('..¥new.txt'), 7101], [write('../own2/new.txt'), 7101], [write('../kept.txt'), 9000],
    [`SET DIRECTORY ".."\n${write('new.txt')}`, 7101], ['OPEN #1: NAME "../KEPT.TXT"\nERASE #1', 9000], ['FILE DELETE "../kept.txt"', 9000],
    ['FILE RENAME "../kept.txt", "got.txt"', 9000], ['FILE RENAME "mine.txt", "../put.txt"', 9000], ['MAKE DIRECTORY "../new"', 9000],
    ['REMOVE DIRECTORY "../own2"', 9000], ['GSAVE "../new.png"', 9005], ['OPEN #1: NAME "../new.dat", ORGANIZATION KEYED', 7101],
  ] as const) {
    it(`is refused in ${JSON.stringify(code)}, whatever is piped in`, () => {
      const { run, text, outside } = setting(code);
      const before = outside();
      const { status, stderr } = run([], 'y\ny\n');
      assert.match(stderr, new RegExp(`exception ${exception}: .*outside the program's folder.*--allow write`));
      assert.deepEqual([status, outside(), text('kept.txt')], [1, before, 'old\n']);
    });
  }

  it('is refused through a link, even one that leads to nothing yet', function () {
    if (process.platform === 'win32') this.skip();
    for (const name of ['up/new.txt', 'kept', 'dangling']) {
      const { folder, run, text } = setting(write(name));
      for (const [link, target] of [['up', '..'], ['kept', '../kept.txt'], ['dangling', 'up/new.txt']]) symlinkSync(target, path.join(folder, 'own', link));
      assert.match(run().stderr, /needs your consent/);
      assert.deepEqual([existsSync(path.join(folder, 'new.txt')), text('kept.txt')], [false, 'old\n']);
    }
  });

  it('is allowed by the flag or the environment, and not by consent to EXECUTE', () => {
    const { run, text } = setting(write('../kept.txt'));
    const runs = [run(['--allow', 'write']), run([], '', { FULLBASIC_ALLOW: 'execute,write' }), run(['--allow', 'execute']), run(['--allow', 'all'])];
    assert.deepEqual([runs.map(({ status }) => status), text('kept.txt')], [[0, 0, 1, 64], 'old\nnew\nnew\n']);
  });

  it('is allowed where the user has named the file', () => {
    const append = 'OPEN #1: NAME f$, ACCESS OUTPUT\nPRINT #1: "new"';
    assert.equal(setting(`PROGRAM p(f$)\n${append}`).run(['--', '../kept.txt']).status, 0);
    assert.equal(setting(`FILE GETSAVENAME f$\n${append}`).run([], '../kept.txt\n').status, 0);
    assert.equal(setting(`DIRECTORY GETNAME d$\nLET f$ = d$ & "/new.txt"\n${append}`).run([], '../own2\n').status, 0);
    assert.equal(setting(`FILE GETOPENNAME f$\n${append}`).run([], '../kept.txt\n').status, 1);
  });

  it('is not what reading is, nor writing below the folder', () => {
    const { run, text } = setting(`OPEN #2: NAME "../kept.txt"\nINPUT #2: s$\nPRINT s$\nMAKE DIRECTORY "in"\n${write('../own/in/new.txt')}`);
    assert.deepEqual([run().stdout, text('own/in/new.txt')], ['old\n', 'new\n']);
  });

  it('is anything in the home folder, for an untitled program that starts there', async () => {
    const [home, workspace] = [folderWith({}), folderWith({})];
    const { HOME, USERPROFILE } = process.env;
    const asked: string[] = [];
    Object.assign(process.env, { HOME: home, USERPROFILE: home });
    try {
      for (const directory of [home, workspace]) {
        await new ProgramRun({
          path: 'untitled:1', buffers: new Map([['untitled:1', write('.profile')]]), directory, asks: 'in-dialogs', interactive: false,
          workerScript: path.join(path.dirname(executable), 'worker.js'), pictureUses: { watched: false, vectors: false },
        }, { output: () => undefined, event: () => undefined, dialog: async ({ kind }) => (asked.push(kind), 'refuse') }).ending;
      }
    } finally {
      for (const [name, value] of Object.entries({ HOME, USERPROFILE })) {
        if (value === undefined) delete process.env[name];
        else process.env[name] = value;
      }
    }
    assert.deepEqual([asked, readdirSync(home), readdirSync(workspace)], [['consent'], [], ['.profile']]);
  });

  it('is asked about once in the debug console, and not again after a step back', async () => {
    const session = new Session([...write('../a.txt').split('\n', 3), ...write('../a.txt').split('\n', 3), 'END']);
    try {
      await session.begin([7]);
      await eventually(() => session.output.includes('Allow it?'));
      await session.evaluateRequest({ expression: 'y', context: 'repl' });
      await session.stopped();
      await session.go('reverseContinue');
      await session.go('continue');
      assert.deepEqual([readFileSync(session.beside('../a.txt'), 'utf8'), session.output.match(/Allow it/g)?.length], ['new\nnew\n', 1]);
    } finally {
      session.command.child.kill();
    }
  });

  it('is asked about at a terminal, where Enter is no and `a` is yes to all', async function () {
    // Node cannot make a pseudo-terminal, and Python can.
    const python = process.platform === 'win32' ? null : which.sync('python3', { nothrow: true });
    if (!python) return this.skip();
    const { folder, outside } = setting(`WHEN EXCEPTION IN\n${write('../a" & CHR$(27) & "')}USE\nEND WHEN\n${write('../b')}${write('../c')}`);
    const args = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, executable, 'run', 'own/p.bas'];
    const child = spawn(python, args, { cwd: folder, env: english, timeout: 50_000 });
    const closed = once(child, 'close');
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
    for (const [subject, keys] of [['a<U+1B>', '\r'], ['b', 'a\r']]) {
      await eventually(() => screen.includes(`${path.join(folder, subject)}\r\nAllow it?`), () => screen);
      child.stdin.write(keys);
    }
    await closed;
    assert.deepEqual(outside().filter((name) => name.length < 3), ['b', 'c']);
  });
});
