import assert from 'node:assert/strict';
import { library } from '../../interpreter/library/library';
import { analyzeBasic, outputOf } from '../../test/run-basic';
import { exceptionTexts } from '../messages/exception-texts';
import { entries } from './catalogue';

describe('the catalogue', () => {
  for (const entry of entries) {
    it(`has an example of ${entry.name} that prints what it says`, async () => {
      const { code, input, files, output } = entry.example;
      assert.equal(await outputOf(code, { input, files }), output);
    });
  }

  it('has examples that use their own entries', async () => {
    const unused = [];
    for (const entry of entries) {
      const { occurrences } = await analyzeBasic(entry.example.code, { files: entry.example.files });
      if (!occurrences.some(({ referent }) => referent === entry)) unused.push(entry.name);
    }
    assert.deepEqual(unused, []);
  });

  it('names each built-in once', () => {
    const names = entries.map(({ kind, name }) => `${kind} ${name}`);
    assert.deepEqual(names.filter((name, index) => names.indexOf(name) !== index), []);
  });

  it('has an implementation for every entry that the compiler links, and no other', () => {
    const linked = entries.filter((entry) =>
      (entry.kind === 'function' ? !['math', 'matrix'].includes(entry.result) && entry.name !== 'TAB' : entry.forms || entry.name === 'DRAW'));
    assert.deepEqual(Object.keys(library).sort(), linked.map(({ name }) => name).sort());
  });

  it('names no exception that lacks a text', () => {
    assert.deepEqual(entries.flatMap(({ exceptions = [] }) => exceptions).filter((code) => !exceptionTexts.has(code)), []);
  });

  it('has help in Japanese', () => {
    assert.deepEqual(entries.filter(({ help }) => !/[ぁ-ん]/.test(help.ja)).map(({ name }) => name), []);
  });
});
