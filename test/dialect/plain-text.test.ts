import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { hover } from '../../server/features/hover';
import { folderWith, fullbasic } from '../command-line';
import { openMarked } from '../marked-up';
import { outputOf, runBasic } from '../run-basic';

const pieces = ['`', '${process.exit(9)}', '</script>', '*/', '//', '\\', '\\u0022', '""', "'", '\u2028', '\u2029', '__proto__', 'constructor', '$&', ');', ' x'];
const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((chosen) => chosen.join(''));

describe("a program's text stays text", () => {
  it('in strings, data, formats and comments', async () => {
    await fc.assert(fc.asyncProperty(texts, async (text) => {
      const program = `REM ${text}\nDATA "${text}" ! ${text}\nREAD s$\nSELECT CASE s$\nCASE "${text}"\nPRINT s$\nEND SELECT\nPRINT "${text}"`;
      assert.equal(await outputOf(program), `${text.replaceAll('""', '"')}\n`.repeat(2));
    }), { seed: 8, numRuns: 100 });
  });

  for (const name of ['constructor', 'toString', 'valueOf', 'prototype', 'eval', 'arguments', 'this', 'link', 'globalThis', 'k0', 'undefined']) {
    it(`in the name ${name}`, async () => {
      const program = `LET ${name} = 1\nDIM ${name}$(1)\nLET ${name}$(1) = "s"\nCALL ${name}(${name})\nPRINT ${name}; ${name}$(1)\nEND
        EXTERNAL SUB ${name}(n)\nLET n = n + 1\nEND SUB`;
      assert.equal(await outputOf(program), ' 2 s\n');
    });
  }

  for (const word of ['__proto__', 'constructor', 'toString']) {
    it(`where ${word} is looked up among words`, async () => {
      for (const line of [
        'SET LINE COLOR @', 'SET AREA STYLE @', 'SET TEXT JUSTIFY @, @', 'SET CLIP @', 'SET COLOR MODE @', 'SET BEAM MODE @', 'SET ECHO @', 'PRINT ORD(@)',
        'OPEN #1: NAME "f", ACCESS @', 'OPEN #1: NAME "f"\nSET #1: CODING @', 'SET TEXT BACKGROUND @',
      ]) {
        const { fatal, reports } = await runBasic(line.replaceAll('@', `"${word}"`));
        assert.ok(fatal ?? reports[0], line);
      }
    });
  }

  it('in a hover', async () => {
    const { document, position } = await openMarked('! [x](command:a) <img src=y> ```\nSUB ‸s\nEND SUB');
    assert.ok((hover(document, position)!.contents as { value: string }).value.includes('\\[x\\]\\(command:a\\) \\<img src=y\\> \\`\\`\\`'));
  });

  it('in an SVG file', () => {
    const folder = folderWith({ 'p.bas': 'SET TEXT FONT """><script>", 12\nPLOT TEXT, AT .1, .5: "</text><script>&"' });
    fullbasic(['run', 'p.bas', '--svg', 'p.svg'], folder);
    const svg = readFileSync(path.join(folder, 'p.svg'), 'utf8');
    assert.deepEqual([svg.includes('script'), svg.includes('<script')], [true, false]);
  });
});
