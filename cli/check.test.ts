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
    assert.match(stdout, /^class.BAD\.BAS:1:9: error [\w-]+: .*99.*\n {2}10 GOTO 99\n {10}\^\^\n$/);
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
