import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { folderWith, fullbasic } from '../test/command-line';

describe('fullbasic format', () => {
  it('prints, or with --check names the files that would change', () => {
    const folder = folderWith({ 'a.bas': 'do\nx=1\nloop\n', 'b.bas': 'END\n' });
    assert.equal(fullbasic(['format', 'a.bas'], folder).stdout, 'DO\n   LET x=1\nLOOP\n');
    const { stdout, status } = fullbasic(['format', '--check', 'a.bas', 'b.bas'], folder);
    assert.deepEqual([stdout, status, fullbasic(['format', '--check', 'b.bas'], folder).status], ['a.bas\n', 1, 0]);
  });

  const shiftJis = (text: string) => Buffer.from(text.replace('表～', '\x95\x5c\x81\x60'), 'latin1');
  for (const [name, bytesOf] of Object.entries({
    'Shift_JIS with CRLF and Ctrl-Z': (text: string) => shiftJis(`${text.replaceAll('\n', '\r\n')}\x1a`),
    'UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-8 with a mark, CR and no final line end': (text: string) => Buffer.from(`\ufeff${text.trimEnd().replaceAll('\n', '\r')}`),
  })) {
    it(`writes ${name} back as it was`, () => {
      const folder = folderWith({ 'a.bas': bytesOf('print "表～"\nend\n') });
      assert.equal(fullbasic(['format', '--write', 'a.bas'], folder).status, 0);
      assert.deepEqual(readFileSync(path.join(folder, 'a.bas')), bytesOf('PRINT "表～"\nEND\n'));
      assert.deepEqual(readdirSync(folder), ['a.bas']);
    });
  }

  it('will not write a file that it could not read whole', () => {
    const damaged = Buffer.from('\xef\xbb\xbfprint "\xff"\n', 'latin1');
    const folder = folderWith({ 'a.bas': damaged });
    const { stderr, status } = fullbasic(['format', '--write', 'a.bas'], folder);
    assert.deepEqual([status, readFileSync(path.join(folder, 'a.bas'))], [73, damaged]);
    assert.match(stderr, /would lose text/);
  });
});

describe('fullbasic renumber and convert', () => {
  const folder = folderWith({ 'a.bas': '1 GOTO 3\n2 PRINT\n3 END\n', 'dangling.bas': '1 GOTO 110\n2 END\n', 'habits.bas': 'x=FACT(3)\n' });
  const outcome = (...args: string[]) => {
    const { stdout, stderr, status } = fullbasic(args, folder);
    return [status, stdout, stderr.split('\n')[0]];
  };

  it('renumber, and remove numbers', () => {
    assert.deepEqual(outcome('renumber', 'a.bas', '--start', '10', '--step', '5'), [0, '10 GOTO 20\n15 PRINT\n20 END\n', '']);
    assert.deepEqual(outcome('renumber', 'a.bas', '--remove'), [0, 'GOTO 3\nPRINT\n3 END\n', '']);
  });

  it('refuse a missing target and a bad step', () => {
    assert.deepEqual(outcome('renumber', 'dangling.bas'), [2, '', 'dangling.bas:1: this refers to line 110, which cannot be found; correct it first']);
    assert.equal(outcome('renumber', 'a.bas', '--step', '0')[0], 64);
  });

  it('convert, and list the rest', () => {
    const [status, stdout, problem] = outcome('convert', 'habits.bas');
    assert.deepEqual([status, stdout], [2, '100 LET x=FACT(3)\n110 END\n']);
    assert.match(String(problem), /^habits\.bas:1:11: error addition/);
  });
});
