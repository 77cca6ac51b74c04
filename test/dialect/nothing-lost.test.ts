import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { english, eventually, executable, folderWith, fullbasic, RunningCommand } from '../command-line';
import { sessionsOfSuite } from '../debug-session';
import { MemoryFiles } from '../memory-files';
import { runBasic } from '../run-basic';

const writes = ['OPEN #1: NAME "a.txt"', 'PRINT #1: "one"', 'PRINT #1: "two";', 'OPEN #2: NAME "b.csv", RECTYPE CSV', 'WRITE #2: 1, "x"', 'PRINT "written"'];
const written = ['one\ntwo', ' 1 ,"x"\n'];
const contentsOf = (folder: string) => ['a.txt', 'b.csv'].map((name) => readFileSync(path.join(folder, name), 'utf8'));

function inShell(line: string, cwd: string) {
  return spawnSync('sh', ['-c', `fullbasic() { "$0" "${executable}" "$@"; }; ${line}`, process.execPath], { cwd, env: english, encoding: 'utf8', timeout: 50_000 });
}

describe('what a program wrote, and never closed', () => {
  for (const [ending, last, status, args] of [
    ['END', 'END', 0, []], ['STOP', 'STOP', 0, []], ['an exception', 'PRINT 1 / 0', 1, []], ['endless recursion', 'CALL s\nSUB s\nCALL s\nEND SUB', 1, ['--stack', '8']],
    ['the memory limit', 'DIM a(1E8)\nMAT a = CON\nDO\nLOOP', 1, ['--memory', '400']],
  ] as const) {
    it(`is there after ${ending}`, () => {
      const folder = folderWith({ 'p.bas': [...writes, last].join('\n') });
      assert.deepEqual([fullbasic(['run', 'p.bas', ...args], folder).status, contentsOf(folder)], [status, written]);
    });
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL'] as const) {
    it(`is there after ${signal}`, async () => {
      const folder = folderWith({ 'p.bas': [...writes, 'DO', 'LOOP'].join('\n') });
      const command = new RunningCommand(['run', 'p.bas'], folder);
      await command.printed('written');
      command.child.kill(signal);
      await command.status;
      assert.deepEqual(contentsOf(folder), written);
    });
  }

  const debug = sessionsOfSuite();

  it("is there after the debugger's Stop", async () => {
    const session = debug([...writes, 'DO', 'LOOP']);
    await session.begin();
    await eventually(() => session.output.includes('written'));
    await session.terminateRequest();
    await session.exited();
    assert.deepEqual(contentsOf(path.dirname(session.program)), written);
  });
});

describe('a read-only file', () => {
  it('can be read, and raises an exception when it is to be written', async () => {
    const files = new MemoryFiles({ f: 'kept\n' });
    files.readOnly.add('f');
    const { output, fatal } = await runBasic('OPEN #1: NAME "f"\nINPUT #1: s$\nPRINT s$\nOPEN #2: NAME "f", ACCESS OUTPUT', { files });
    assert.deepEqual([output, fatal?.code, fatal?.message.en], ['kept\n', 7101, '"f" is read-only, or access to it is denied']);
  });
});

// `ulimit -f` makes a disk that is full for one process.
(process.platform === 'win32' ? describe.skip : describe)('in a shell', () => {
  it('a full disk is an exception that the program can handle, and the lines before it are kept', () => {
    const folder = folderWith({ 'p.bas': 'OPEN #1: NAME "f"\nWHEN EXCEPTION IN\nDO\nPRINT #1: "1234567"\nLOOP\nUSE\nPRINT EXTYPE\nEND WHEN\nPRINT #1: "more"' });
    const { stdout, stderr, status } = inShell('ulimit -f 8; fullbasic run p.bas', folder);
    assert.deepEqual([stdout, status], [' 9000 \n', 1]);
    assert.match(stderr, /exception 9000: "f" cannot grow, because the disk is full/);
    assert.match(readFileSync(path.join(folder, 'f'), 'utf8'), /^(1234567\n){100,}$/);
  });

  it('--write leaves a file whole when the disk is full, and otherwise replaces it with its mode', () => {
    const text = 'print 1\n'.repeat(5000);
    const folder = folderWith({ 'p.bas': text });
    const file = path.join(folder, 'p.bas');
    assert.equal(inShell('chmod 640 p.bas; ulimit -f 8; fullbasic format --write p.bas', folder).status, 73);
    assert.deepEqual([readdirSync(folder), readFileSync(file, 'utf8')], [['p.bas'], text]);
    fullbasic(['format', '--write', 'p.bas'], folder);
    assert.deepEqual([readFileSync(file, 'utf8'), statSync(file).mode & 0o777], [text.toUpperCase(), 0o640]);
  });

  it('a run goes on when just its messages are no longer read', () => {
    const folder = folderWith({ 'p.bas': 'FOR i = 1 TO 3000\nSET LINE STYLE 0\nNEXT i\nPRINT "done"' });
    assert.equal(inShell('{ fullbasic run p.bas 2>&1 > out; echo $? >> out; } | head -n 1 > /dev/null; cat out', folder).stdout, 'done\n0\n');
  });

  for (const [line, code] of [
    ['run p.bas', 'DO\nPRINT 1\nLOOP'], ['run p.bas 2>&1', 'DO\nPRINT TAB(0); 1\nLOOP'], ['run p.bas --seed 1 2>&1', 'DO\nSET LINE STYLE 0\nLOOP'],
    ['check p.bas', 'PRINT (\n'.repeat(3000)], ['format p.bas', 'print 1\n'.repeat(30_000)],
  ]) {
    it(`${line} | head ends quietly`, () => {
      const { stdout, stderr } = inShell(`{ fullbasic ${line}; echo $? > status; } | head -n 1; cat status`, folderWith({ 'p.bas': code }));
      assert.deepEqual([stdout.split('\n').slice(1), stderr], [[line.startsWith('check') ? '2' : '0', ''], '']);
    });
  }
});
