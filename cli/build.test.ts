import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { english, folderWith, fullbasic } from '../test/command-line';

describe('fullbasic build', () => {
  const sources = folderWith({
    'a.bas': 'PROGRAM a(n)\nINPUT s$\nPRINT s$; "`${</script>"; 1 / 7; RND; depth(n)\nCHAIN "b" WITH (n)\nEND\nMERGE "d.lib"\n',
    'd.lib': 'EXTERNAL FUNCTION depth(n)\nIF n > 0 THEN LET depth = depth(n - 1) + 1\nEND FUNCTION\n',
    'b.bas': 'PROGRAM b(n)\nPRINT n\nPRINT 1 / 0\nEND\n',
    'picture.bas': 'SET WINDOW -2, 2, -2, 2\nDRAW GRID\nPLOT TEXT, AT 0, 1: "円"\nDRAW CIRCLE\nEND\n',
    'wrong.bas': 'PRINT (\n',
  });
  const node = (args: string[], cwd: string, input = '') => spawnSync(process.execPath, args, { cwd, input, env: english, encoding: 'utf8' });

  for (const type of ['commonjs', 'module']) {
    it(`writes a file that runs alone, in a folder of type ${type}, as the program does`, () => {
      const elsewhere = folderWith({ 'package.json': JSON.stringify({ type }) });
      assert.equal(fullbasic(['build', 'a.bas', '-o', path.join(elsewhere, 'out.js')], sources).status, 0);
      const built = node(['out.js', '100000'], elsewhere, '日本\n');
      const direct = fullbasic(['run', 'a.bas', '--', '100000'], sources, '日本\n');
      assert.match(direct.stdout, / 100000 \n 100000 \n$/);
      assert.deepEqual([built.stdout, built.status], [direct.stdout, 1]);
      assert.match(built.stderr, /^b\.bas:3:1: exception 3001/);
    });
  }

  it('carries the font, and draws the same picture', () => {
    const elsewhere = folderWith({});
    fullbasic(['build', 'picture.bas', '-o', path.join(elsewhere, 'out.js')], sources);
    node(['out.js', '--png', 'built.png'], elsewhere);
    fullbasic(['run', 'picture.bas', '--png', 'direct.png'], sources);
    assert.deepEqual(readFileSync(path.join(elsewhere, 'built.png')), readFileSync(path.join(sources, 'direct.png')));
  });

  it('writes nothing for a program with errors, or over the program itself', () => {
    assert.equal(fullbasic(['build', 'wrong.bas', '-o', 'wrong.js'], sources).status, 2);
    assert.equal(existsSync(path.join(sources, 'wrong.js')), false);
    assert.equal(fullbasic(['build', 'a.bas', '-o', 'a.bas'], sources).status, 64);
  });
});
