import assert from 'node:assert/strict';
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import which from 'which';
import { english, eventually, executable, folderWith } from '../test/command-line';

// Node cannot make a pseudo-terminal, and Python can.
const python = process.platform === 'win32' ? null : which.sync('python3', { nothrow: true });

(python ? describe : describe.skip)('the line editor at a terminal', () => {
  let child: ChildProcessWithoutNullStreams;
  let screen = '';

  /** Types, and waits for what follows. */
  async function type(keys: string, expected: RegExp): Promise<void> {
    screen = '';
    child.stdin.write(keys);
    await eventually(() => expected.test(stripVTControlCharacters(screen)), () => `${expected} in ${JSON.stringify(screen)}`);
  }

  before(async () => {
    const args = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, executable, 'repl'];
    child = spawn(python as string, args, { cwd: folderWith({}), env: { ...english, TERM: 'xterm' } });
    child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
    // The first prompt is the program's, and the second is the line editor's redrawing of it.
    await type('', /HELP[^]*> > $/);
  });
  after(() => child.kill());

  it('edits a line and recalls it', async () => {
    await type('PRINT 12\x1b[D0\r', / 102 [^]*> > $/);
    await type('\x1b[A\x1b[F+1\r', / 103 [^]*> > $/);
    await type('rubbish', /rubbish/);
    await type('\x03', /\^C[^]*> > $/);
  });

  it('stops a loop or an INPUT at Ctrl-C, and keeps the variables', async () => {
    await type('10 LET n = 7\r20 PRINT n * 6\r30 GOTO 30\rRUN\r', / 42 /);
    await type('\x03', /stopped[^]*> > $/);
    await type('INPUT n\r', /\? \? $/);
    await type('\x03', /stopped[^]*> > $/);
    await type('PRINT n * 7\r', / 49 [^]*> > $/);
  });

  it('ends a statement that takes too long at a second Ctrl-C, and keeps the program', async () => {
    await type('DIM m(3000, 3000)\rMAT m = CON\rIF n = 7 THEN\rPRINT n * 8\rMAT m = m * m\rEND IF\r', / 56 /);
    await type('\x03', /\^C/);
    await type('\x03', /variables are lost[^]*> > $/);
    await type('LIST 30\r', /30 GOTO 30[^]*> > $/);
  });

  it('asks before it throws a program away', async () => {
    await type('REM\r', /REM[^]*> > $/);
    await type('\x04', /not saved[^]*y\/n\? y\/n\? $/);
    await type('n\r', /> > $/);
    const closed = once(child, 'close');
    child.stdin.write('BYE\ry\r');
    assert.deepEqual(await closed, [0, null]);
  });
});
