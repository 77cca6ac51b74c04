import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { english, folderWith, fullbasic, RunningCommand } from '../test/command-line';

function run(code: string, args: string[] = [], input = '') {
  const folder = folderWith({ 'p.bas': code });
  return { folder, ...fullbasic(['run', 'p.bas', ...args], folder, input) };
}

const start = (code: string, args: string[] = []) => new RunningCommand(['run', 'p.bas', ...args], folderWith({ 'p.bas': code }));

describe('fullbasic run', () => {
  it('prints in UTF-8 and exits with 0', () => {
    const { stdout, stderr, status } = run('PRINT "十進𠮷"; 1/4\nEND\n');
    assert.deepEqual([stdout, stderr, status], ['十進𠮷 .25 \n', '', 0]);
  });

  it('rejects a program before any of it runs, with the caret under the fault after kanji', () => {
    const { stdout, stderr, status } = run('PRINT "ran"\nPRINT "漢字"; 1 + a$\nEND\n');
    assert.deepEqual([stdout, status], ['', 2]);
    const [heading, line, caret] = stderr.split('\n');
    assert.match(heading, /^p\.bas:2:17: error [\w-]+: /);
    assert.equal(caret.indexOf('^'), line.indexOf('a$') + 2);
  });

  it('reports an exception with its line and the calls that led to it', () => {
    const { stdout, stderr, status } = run(
      '10 PRINT "before"\n20 CALL s(0)\n30 END\n40 EXTERNAL SUB s(z)\n50 PRINT 1/z\n60 END SUB\n',
    );
    assert.deepEqual([stdout, status], ['before\n', 1]);
    assert.match(stderr, /^p\.bas:5:4: exception 3001: .*zero.*\n {2}50 PRINT 1\/z\n {5}\^\n/);
    assert.match(stderr, /in s, at p\.bas:5:4 \(line 50\)\n {2}called from the main program, at p\.bas:2:4 \(line 20\)\n$/);
  });

  it('turns endless recursion into a short report', () => {
    const { stderr, status } = run('SUB s\nCALL s\nEND SUB\nCALL s\nEND\n');
    assert.equal(status, 1);
    assert.match(stderr, /exception -101/);
    assert.ok(stderr.split('\n').length < 12, stderr);
  });

  it('recurses 100,000 deep', () => {
    assert.equal(
      run('FUNCTION f(n)\nIF n = 0 THEN LET f = 0 ELSE LET f = f(n-1) + 1\nEND FUNCTION\nPRINT f(100000)\nEND').stdout,
      ' 100000 \n',
    );
  });

  it('goes on after an exception that is not fatal', () => {
    const { stdout, stderr, status } = run('SET LINE STYLE 9\nPRINT "on"\nEND\n');
    assert.deepEqual([stdout, status], ['on\n', 0]);
    assert.match(stderr, /^p\.bas:1:1: exception 11062: LINE STYLE must be from 1 to 5, but is 9\n/);
  });

  it('names a file that is missing', () => {
    const { stderr, status } = fullbasic(['run', 'absent.bas'], folderWith({}));
    assert.equal(status, 66);
    assert.match(stderr, /^absent\.bas: .+\n$/);
  });

  it('echoes piped replies, whatever their line ends', () => {
    const code = 'INPUT a\nINPUT PROMPT "b=": b$\nLINE INPUT c$\nPRINT a; b$; c$\nEND\n';
    for (const input of ['1\n二\n3\n', '1\r\n二\r\n3', '\ufeff1\r二\r3\r']) {
      assert.equal(run(code, [], input).stdout, '? 1\nb=二\n? 3\n 1 二3\n');
    }
  });

  it('reads more input than one chunk of a pipe holds', () => {
    const input = Array.from({ length: 50_000 }, (_, index) => `${index}\r\n`).join('');
    assert.match(run('FOR i = 1 TO 50000\nINPUT a\nLET s = s + a\nNEXT i\nPRINT s\nEND', [], input).stdout, / 1249975000 \n$/);
  });

  it('ends with an exception when the input runs out', () => assert.equal(run('INPUT a\nEND').status, 1));

  it('shows a prompt before the reply comes, and ends though stdin stays open', async () => {
    const command = start('INPUT PROMPT "n? ": n\nPRINT 2 * n\nEND');
    await command.printed('n? ');
    command.child.stdin.write('21\n');
    assert.equal(await command.status, 0);
    assert.equal(command.stdout, 'n? 21\n 42 \n');
  });

  it('times out an INPUT', async () => {
    const command = start('INPUT TIMEOUT .1: n\nEND');
    assert.equal(await command.status, 1);
    assert.match(command.stderr, /exception 8401/);
  });

  it('shows output before an endless loop, and on Ctrl-C saves the picture and exits with 130', async () => {
    const picture = path.join(folderWith({}), 'out.png');
    const command = start('DRAW DISK\nPRINT "working";\nDO\nLOOP\nEND', ['--png', picture]);
    await command.printed('working');
    command.child.kill('SIGINT');
    assert.equal(await command.status, 130);
    assert.equal(command.stderr, 'The program was stopped.\n');
    assert.ok(existsSync(picture));
  });

  it('loses nothing of a long output', () => {
    const expected = Array.from({ length: 200_000 }, (_, index) => `𠮷 ${index + 1} \n`).join('');
    assert.ok(run('FOR i = 1 TO 200000\nPRINT "𠮷"; i\nNEXT i\nEND').stdout === expected);
  });

  it('ends quietly when the reader closes the pipe', async () => {
    const command = start('DO\nPRINT "y"\nLOOP\nEND');
    await command.printed('y');
    command.child.stdout.destroy();
    assert.deepEqual([await command.status, command.stderr], [0, '']);
  });

  it('passes on arguments, the arithmetic, the dialect and the seed', () => {
    assert.equal(run('PROGRAM p(a, b$)\nPRINT a / 3; b$\nEND', ['--arithmetic', 'rational', '--', '2', '--x']).stdout, ' 2/3 --x\n');
    assert.equal(run('PRINT 1\nEND', ['--dialect', 'jis']).status, 2);
    const random = (seed: string) => run('RANDOMIZE\nPRINT RND\nEND', ['--seed', seed]).stdout;
    assert.equal(random('7'), random('7'));
    assert.notEqual(random('7'), random('8'));
  });

  it('finds files and CHAINed programs beside the program', () => {
    const folder = folderWith({
      'sub/p.bas': 'OPEN #1: NAME "DATA.TXT"\nINPUT #1: a\nCHAIN "q.bas" WITH (a)\nEND',
      'sub/q.bas': 'PROGRAM q(n)\nPRINT n\nEND',
      'sub/data.txt': '5\n',
    });
    assert.equal(fullbasic(['run', 'sub/p.bas'], folder).stdout, ' 5 \n');
  });

  it('speaks Japanese by LANG or --lang', () => {
    const folder = folderWith({ 'p.bas': 'PRINT 1/z\nEND' });
    assert.match(
      fullbasic(['run', 'p.bas'], folder, '', { ...english, LC_ALL: '', LANG: 'ja_JP.UTF-8' }).stderr,
      /exception 3001: .*[ぁ-ん]/,
    );
    assert.match(fullbasic(['--lang', 'ja', 'run'], folder).stderr, /実行するファイル/);
  });

  for (const args of [
    [],
    ['walk'],
    ['run'],
    ['run', 'a', 'b'],
    ['run', 'a', '--dialect', 'qb'],
    ['run', 'a', '--png'],
    ['run', 'a', '--fast'],
  ]) {
    it(`explains the bad usage "${args.join(' ')}"`, () => {
      const { stdout, stderr, status } = fullbasic(args, folderWith({}));
      assert.deepEqual([stdout, status], ['', 64]);
      assert.match(stderr, /^fullbasic: .+\n[^]*Usage:[^]* run FILE /);
    });
  }

  describe('with graphics', () => {
    const drawing =
      'SET AREA COLOR 4\nPLOT AREA: 0,0; .5,0; .5,.5; 0,.5\nPLOT LINES: 0,1; .5,.75; 1,1\nPLOT TEXT, AT .6,.5: "<a&b>"\nEND';

    it('writes PNG and SVG', () => {
      const { folder, stderr } = run(drawing, ['--png', 'a.png', '--svg', 'a.svg']);
      assert.equal(stderr, '');
      const { width, data } = PNG.sync.read(readFileSync(path.join(folder, 'a.png')));
      assert.deepEqual([width, ...data.subarray(4 * (700 * 801 + 100), 4 * (700 * 801 + 101))], [801, 255, 0, 0, 255]);
      const svg = readFileSync(path.join(folder, 'a.svg'), 'utf8');
      assert.match(svg, /<polygon points="0 800 400 800 400 400 0 400" fill="#ff0000"/);
      assert.match(svg, /<polyline points="0 0 400 200 800 0"/);
      assert.match(svg, /aria-label="&#60;a&#38;b&#62;"/);
      assert.doesNotMatch(svg, /<image/);
    });

    it('names both flags in one line when neither is given', () =>
      assert.match(run(drawing).stderr, /^[^\n]*--png[^\n]*--svg[^\n]*\n$/));

    it('refuses at once a picture that could not be saved', () => {
      const { stdout, stderr, status } = run(`PRINT 1\n${drawing}`, ['--png', 'nowhere/a.png']);
      assert.deepEqual([stdout, status], ['', 73]);
      assert.match(stderr, /cannot write nowhere\/a\.png/);
    });

    it('reads the mouse from stdin, skipping what is no point', () => {
      const code = 'GET POINT: x, y\nPRINT x; y\nDO\nMOUSE POLL x, y, l, r\nLOOP UNTIL l = 1\nPRINT x; y\nGET POINT: x, y\nEND';
      const { stdout, stderr, status } = run(code, [], 'here\n.5, .25\n0 0\n1 2 1\n');
      assert.deepEqual([stdout, status], [' .5  .25 \n 1  2 \n', 1]);
      assert.match(stderr, /"here" is not[^]*p\.bas:7:1: exception 11140/);
    });
  });
});
