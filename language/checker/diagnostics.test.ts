import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { analyzeBasic, numbered } from '../../test/run-basic';
import type { DialectName } from '../dialect';

const manual = readFileSync(path.join(__dirname, '../../docs/diagnostics.md'), 'utf8');
const sections = [...manual.matchAll(/^### (\S+)\n\n([^.]+)\.[^]*?```basic\n([^]*?)\n```[^]*?```basic\n([^]*?)\n```/gm)]
  .map(([, code, kind, wrong, right]) => ({ code, kind, wrong, right }));
const files = { 'tools.lib': 'EXTERNAL SUB tool\nEND SUB' };
/** The standard has no such thing to find fault with. */
const justInDecimal = ['four-dimensions', 'inherited-arithmetic'];

async function found(example: string, dialect: DialectName) {
  const expanded = example.replace(/\(\(\( … (\d+) deep … 1 \)\)\)/, (_, depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`);
  const text = /^\s*\d/.test(example) ? expanded : numbered(expanded);
  return (await analyzeBasic(text, { dialect, files })).diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

describe('docs/diagnostics.md', () => {
  it('has every code', () => {
    const folder = path.join(__dirname, '../messages/problems');
    const sources = readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'utf8')).join('');
    const codes = new Set([...sources.matchAll(/Problem => \w+\('([a-z-]+)'/g)].map(([, code]) => code));
    assert.deepEqual(sections.map(({ code }) => code).sort(), [...codes].sort());
  });

  for (const { code, kind, wrong, right } of sections) {
    it(`has true examples of ${code}`, async () => {
      const isDeviation = kind === 'JIS deviation';
      const dialect = kind === 'Not Minimal BASIC' ? 'minimal' : isDeviation && !justInDecimal.includes(code) ? 'jis' : 'decimal';
      const severity = kind === 'Warning' ? 'warning' : isDeviation && dialect === 'decimal' ? 'hint' : 'error';
      const wrongly = await found(wrong, dialect);
      assert.ok(wrongly.includes(`${severity} ${code}`), wrongly.join());
      assert.deepEqual((await found(right, dialect)).filter((each) => !each.startsWith('hint') || each.endsWith(code)), []);
      if (isDeviation) assert.deepEqual((await found(wrong, 'decimal')).filter((each) => each.startsWith('error')), []);
    });
  }
});

describe('a diagnostic', () => {
  for (const marked of [
    'LET x = 1 + «"a"» * 2',
    'PRINT "𠮷"; «zz»(1)',
    'PRINT 1, &\n& 2 «3»',
    '«FOR i = 1 TO 2»\nIF i = 1 THEN\nEND IF\nEND',
    'IF 1 = 1 THEN\n«DO»\nEND IF',
    'DIM a(3«»\nLET a(1) = 2\nMAT PRINT a',
    'CALL s(1)\nEND\nEXTERNAL SUB s(v(), «1»)\nLET v(1) = 2\nEND SUB',
    'FOR i = 1 «2»\nEXIT FOR\nNEXT i',
    'IF 1 = 1«»\nELSE\nEND IF',
  ]) {
    it(`stands alone and in its exact place in ${JSON.stringify(marked)}`, async () => {
      const text = marked.replace(/[«»]/g, '');
      const { diagnostics } = await analyzeBasic(text);
      const shown = diagnostics.filter(({ severity }) => severity !== 'hint')
        .map(({ span: { start, end } }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`);
      assert.deepEqual(shown, [marked]);
    });
  }

  it('follows the flag, then the comment, then the default', async () => {
    const dialectOf = async (text: string, dialect?: DialectName) => (await analyzeBasic(text, { dialect })).dialect.name;
    assert.deepEqual(
      [await dialectOf('10 REM dialect: jis'), await dialectOf('! a\n! Dialect: MINIMAL'), await dialectOf('! dialect: jis', 'decimal'), await dialectOf('')],
      ['jis', 'minimal', 'decimal', 'decimal'],
    );
  });
});
