import assert from 'node:assert/strict';
import path from 'node:path';
import { folderWith, fullbasic } from '../test/command-line';

describe('fullbasic check', () => {
  const folder = folderWith({
    'good.bas': '10 PRINT "ran"\n20 END\n',
    'class/BAD.BAS': '10 GOTO 99\n20 END\n',
    'class/notes.txt': '???',
  });

  it('says nothing of a sound program, and does not run it', () => {
    const { stdout, stderr, status } = fullbasic(['check', 'good.bas'], folder);
    assert.deepEqual([stdout, stderr, status], ['', '', 0]);
  });

  it('checks the .bas files below a folder', () => {
    const { stdout, status } = fullbasic(['check', '.'], folder);
    assert.equal(status, 2);
    assert.match(stdout, /^class.BAD\.BAS:1:9: error [\w-]+: .*99.*\n {2}10 GOTO 99\n {10}\^\^\n\nFile/);
  });

  it('sums up a folder by file, with the modules that each program needs', () => {
    const homework = folderWith({ '花子.bas': 'x = FACT(3)\nPLOT LINES: x, y\nEND', 'b.bas': '10 GOTO 99\n20 END' });
    assert.deepEqual(fullbasic(['check', '.'], homework).stdout.split('\n').slice(-5), [
      'File      Errors  Warnings  JIS deviations  Needs',
      'b.bas          1         0               0  core',
      '花子.bas       0         1               5  core, graphics, Decimal BASIC',
      '2 files, 1 with errors',
      '',
    ]);
  });

  it('counts the hints, and lists them when asked', () => {
    const habits = folderWith({ 'p.bas': 'x = 1\n? x\nEND' });
    assert.match(fullbasic(['check', 'p.bas'], habits).stdout, /^2 hints .*--hints lists them\.\n$/);
    assert.deepEqual(fullbasic(['check', 'p.bas', '--hints'], habits).stdout.match(/^p.bas:\d/gm), ['p.bas:1', 'p.bas:2']);
    assert.equal(JSON.parse(fullbasic(['check', 'p.bas', '--format', 'json'], habits).stdout).length, 2);
  });

  it('writes JSON', () => {
    const [{ code, message, ...place }, ...others] = JSON.parse(fullbasic(['check', 'class', '--format', 'json'], folder).stdout);
    assert.deepEqual(place, {
      file: path.join('class', 'BAD.BAS'),
      line: 1,
      column: 9,
      endLine: 1,
      endColumn: 11,
      severity: 'error',
    });
    assert.deepEqual([typeof code, typeof message, others], ['string', 'string', []]);
  });

  it('goes on past a file that it cannot read', () => {
    const { stdout, stderr, status } = fullbasic(['check', 'absent.bas', 'class'], folder);
    assert.equal(status, 66);
    assert.match(stderr, /^absent\.bas: /);
    assert.match(stdout, /BAD\.BAS/);
  });
});
