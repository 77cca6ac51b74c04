import assert from 'node:assert/strict';
import fc from 'fast-check';
import { loadParser, loadTreeSitter } from '../../disk/parser';
import nodeTypes from '../../grammar/src/node-types.json';
import { outputOf } from '../../test/run-basic';
import { entries, reservedWords } from '../catalogue/catalogue';
import { LineParser } from './line-parser';

const soundLines = [...new Set(entries.flatMap(({ example }) => example.code.split('\n')))];
const mangledLine = fc.tuple(fc.constantFrom(...soundLines), fc.nat(), fc.nat(3), fc.constantFrom('', '(', '"', ':', '&', ' TO ', '＝', '\0', '𠮷'))
  .map(([line, at, cut, insert]) => line.slice(0, at % line.length) + insert + line.slice((at % line.length) + cut));

describe('LineParser', () => {
  it('gives a line the same syntax whatever its neighbours are', async () => {
    const [together, alone] = [await loadParser(), await loadParser()];
    fc.assert(fc.property(fc.array(mangledLine, { maxLength: 8 }), (lines) => {
      assert.deepEqual(together.parse(lines), lines.map((line) => alone.parse([line])[0]));
    }), { seed: 1, numRuns: 300 });
  });

  for (const [line, culprit] of [
    ['LET x = 1 2 3', '2'], ['IF x PRINT 3', 'PRINT'], ['PRINT 1 + * 2', '*'], ['LET 合計 = （1）', '（'], ['PRINT "𠮷" x', 'x'], ['PRINT (1 +', ''],
  ]) {
    it(`finds the fault in ${line}`, async () => {
      const [{ statement }] = (await loadParser()).parse([line]);
      assert.ok(statement?.kind === 'broken');
      assert.equal(line.slice(statement.fault.start, statement.fault.end), culprit);
    });
  }

  it('keeps no tree, and no more lines however long the typing goes on', async () => {
    const treeSitter = await loadTreeSitter();
    const parse = treeSitter.parse.bind(treeSitter);
    let living = 0;
    treeSitter.parse = (...args) => {
      const tree = parse(...args)!;
      const release = tree.delete.bind(tree);
      living++;
      return Object.assign(tree, { delete: () => (living--, release()) });
    };
    const lineParser = new LineParser(treeSitter);
    for (let key = 0; key < 5000; key++) lineParser.parse(['PRINT 1', key % 10 === 0 ? `LET a = ${key} +` : `LET a = ${key}`]);
    const remembered = Object.values(lineParser).reduce((count, field) => count + (field instanceof Map ? field.size : 0), 0);
    assert.equal(living, 0);
    assert.ok(remembered > 0 && remembered < 2500, String(remembered));
  });

  it('refuses 100,000 nested parentheses without running out of stack', async () => {
    const [{ statement }] = (await loadParser()).parse([`PRINT ${'('.repeat(100_000)}1${')'.repeat(100_000)}`]);
    assert.ok(statement?.kind === 'broken' && statement.tooDeep);
  });

  it('lets every keyword that is not reserved name a variable', async () => {
    const names = nodeTypes.filter(({ named, type }) => !named && /^[A-Z]/.test(type) && !reservedWords.has(type)).map(({ type }) => type);
    const uses = (k: string) =>
      `INPUT ${k}\nLET ${k} = ${k} * ${k}\nFOR ${k} = ${k} TO ${k} STEP ${k}\nIF ${k} = ${k} AND ${k} > 0 THEN PRINT ${k}; ELSE PRINT ${k}\nNEXT ${k}`;
    const output = await outputOf(names.map(uses).join('\n'), { input: '2\n'.repeat(names.length) });
    assert.equal(output, '? 2\n 4 '.repeat(names.length));
  });
});
