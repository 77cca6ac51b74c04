import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { foldingRanges } from './folding';
import { inlayHints } from './inlay-hints';
import { linkedEditing } from './linked-editing';
import { selectionRange } from './selection-ranges';
import { legend, semanticTokens } from './semantic-tokens';
import { documentSymbols, workspaceSymbols } from './symbols';

describe('symbols', () => {
  it('nest as the program does', async () => {
    const { document } = await openMarked('DIM a(2)\nDEF f(x) = x\nEND\nMODULE m\nSHARE NUMERIC n\nEXTERNAL SUB s\nLET k = 1\nEND SUB\nEND MODULE');
    const shape = (symbols) => symbols.map(({ name, children = [] }) => (children.length > 0 ? [name, shape(children)] : name));
    assert.deepEqual(shape(documentSymbols(document)), ['a', 'f', ['m', ['n', ['s', ['k']]]]]);
  });

  it('are found across the workspace by a part of their names', async () => {
    const { workspace, nameOf } = await openMarked('DEF drift(x) = x', { 'a/b.LIB': '10 EXTERNAL PICTURE draw_tree\n20 END PICTURE', 'c.txt': 'SUB drt' });
    assert.deepEqual(workspaceSymbols(workspace, 'drt').map(({ name, location }) => [name, nameOf(location.uri)]), [['drift', 'main.bas'], ['draw_tree', 'a/b.LIB']]);
  });
});

describe('folding', () => {
  it('covers each part of a block, and runs of remarks and DATA', async () => {
    const { document } = await openMarked('! a\nREM b\nIF 1 = 1 THEN\nFOR i = 1 TO\nPRINT\nNEXT i\nELSE\nDATA 1\nDATA 2\nEND IF');
    assert.deepEqual(foldingRanges(document).map(({ startLine, endLine }) => [startLine, endLine]).sort(), [[0, 1], [2, 5], [3, 4], [6, 8], [7, 8]]);
  });
});

describe('selection ranges', () => {
  it('grow from a name to the file', async () => {
    const { document, position, textIn } = await openMarked('DO\n  PRINT 1 + a‸b * 2\nLOOP\nEND');
    const texts = [];
    for (let step = selectionRange(document, position); step; step = step.parent!) texts.push(textIn(step.range));
    assert.deepEqual(texts, [
      'ab', 'ab * 2', '1 + ab * 2', 'PRINT 1 + ab * 2', '  PRINT 1 + ab * 2', 'DO\n  PRINT 1 + ab * 2', 'DO\n  PRINT 1 + ab * 2\nLOOP',
      'DO\n  PRINT 1 + ab * 2\nLOOP\nEND',
    ]);
  });
});

describe('semantic tokens', () => {
  it('tell names by what they stand for', async () => {
    const source = '10 DEF f(x) = SIN(x) + step';
    const { data } = semanticTokens((await openMarked(source)).document);
    const tokens = [];
    for (let index = 0, column = 0; index < data.length; index += 5) {
      column += data[index + 1];
      const modifiers = legend.tokenModifiers.filter((_, bit) => data[index + 4] & (1 << bit));
      tokens.push([source.slice(column, column + data[index + 2]), legend.tokenTypes[data[index + 3]], ...modifiers].join(' '));
    }
    assert.deepEqual(tokens, ['10 label declaration', 'f function declaration', 'x parameter declaration', 'SIN function defaultLibrary', 'x parameter', 'step variable']);
  });
});

describe('inlay hints', () => {
  it('mark the arguments that a SUB can change', async () => {
    const { document, whole, apply } = await openMarked('DIM v(1)\nSUB s(a, b, c, w())\nLET a, c, w(1) = b\nEND SUB\nCALL s(v(1), y, (z), v)');
    const shown = apply(inlayHints(document, whole).map(({ position, label }) => ({ range: { start: position, end: position }, newText: `${label} ` })));
    assert.equal(shown.split('\n').at(-1), 'CALL s(a ⇄ v(1), y, (z), w ⇄ v)');
  });
});

describe('linked editing', () => {
  for (const marked of ['FOR «i‸» = 1 TO 2\nFOR j = 1 TO i\nNEXT j\nNEXT «i»', 'FOR i = 1 TO 2\nFOR «j» = 1 TO i\nNEXT «‸j»\nNEXT i', 'FOR i = 1 TO 2\nPRINT ‸i\nNEXT i']) {
    it(JSON.stringify(marked), async () => {
      const { document, position, mark, expected } = await openMarked(marked);
      assert.equal(mark(linkedEditing(document, position)?.ranges ?? []), expected);
    });
  }
});
