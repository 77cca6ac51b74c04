import assert from 'node:assert/strict';
import { openMarked } from '../../test/marked-up';
import { incomingCalls, outgoingCalls, prepareCallHierarchy } from './call-hierarchy';
import { definition } from './definition';
import { documentLinks } from './links';
import { highlights, references } from './references';

const library = { 'lib/Tools.LIB': '! tools\nEXTERNAL SUB greet\nCALL wave\nEND SUB\nEXTERNAL SUB wave\nEND SUB\n' };
const merging = 'CALL greet\nEND\nMERGE "LIB\\tools.lib"';

describe('go to definition', () => {
  for (const marked of [
    'DECLARE EXTERNAL SUB draw\nCALL dr‸aw\nEND\nEXTERNAL SUB «draw»\nEND SUB',
    'PRINT x\nLET «x» = 1\nPRINT x‸',
    'LET x = 1\nDEF f(«x») = ‸x',
    '10 ON n GOTO 10, 2‸0\n«20» END',
    'WHEN EXCEPTION USE ‸h\nEND WHEN\nHANDLER «h»\nEND HANDLER',
    'PRINT m.‸n\nEND\nMODULE m\nPUBLIC NUMERIC «n»\nEND MODULE',
    'PRINT ‸m.n\nEND\nMODULE «m»\nPUBLIC NUMERIC n\nEND MODULE',
    'CALL sh‸ow(1 +\nEND\nEXTERNAL SUB «show»(n)\nEND SUB',
    'PRINT S‸IN(1)',
  ]) {
    it(JSON.stringify(marked), async () => {
      const { workspace, document, position, mark, expected } = await openMarked(marked);
      assert.equal(mark(definition(workspace, document, position).map(({ range }) => range)), expected);
    });
  }

  for (const [what, marked] of [['a MERGEd library', merging.replace('greet', 'gr‸eet')], ['a library that is not MERGEd yet', 'CALL gr‸eet\nEND']]) {
    it(`follows a name into ${what}`, async () => {
      const { workspace, document, position, nameOf } = await openMarked(marked, library);
      const found = definition(workspace, document, position).map(({ uri, range }) => [nameOf(uri), range.start]);
      assert.deepEqual(found, [['lib/Tools.LIB', { line: 1, character: 13 }]]);
    });
  }
});

describe('references and highlights', () => {
  for (const marked of [
    'LET «i‸» = 1\nSUB s\nPRINT «I»\nEND SUB\nDEF f(i) = i\nEND\nEXTERNAL SUB t\nPRINT i\nEND SUB',
    'SUB s\nLOCAL «‸i»\nFOR «i» = 1 TO 2\nNEXT «i»\nEND SUB\nLET i = 1',
    'FUNCTION «f‸»(n)\nLET «f» = «f»(n - 1)\nEND FUNCTION\nPRINT «f»(1)',
    '«1‸0» DATA 1\n20 RESTORE «10»\n30 IF 10 = 10 THEN «10»\n40 READ IF MISSING THEN «10»: x',
  ]) {
    it(JSON.stringify(marked), async () => {
      const { workspace, document, position, mark, expected } = await openMarked(marked);
      assert.equal(mark(references(workspace, document, position, true).map(({ range }) => range)), expected);
      assert.equal(mark(highlights(document, position).map(({ range }) => range)), expected);
    });
  }

  it('reach from a library to the programs that MERGE it, and no others', async () => {
    const files = { 'a.bas': merging, 'b.bas': 'CALL greet\nEND\nEXTERNAL SUB greet\nEND SUB' };
    const { workspace, document, position, nameOf } = await openMarked(library['lib/Tools.LIB'].replace('greet', '‸greet'), files, 'lib/Tools.LIB');
    assert.deepEqual(references(workspace, document, position, false).map(({ uri }) => nameOf(uri)), ['a.bas']);
  });
});

describe('links', () => {
  it('lead to the files of MERGE and CHAIN', async () => {
    const marked = 'IF 1 = 1 THEN CHAIN «"next"»\nCHAIN "absent"\nEND\nMERGE «"lib¥tools.lib"»';
    const { workspace, document, mark, nameOf } = await openMarked(marked, { ...library, 'NEXT.BAS': 'END' });
    const links = documentLinks(workspace, document);
    assert.equal(mark(links.map(({ range }) => range)), marked);
    assert.deepEqual(links.map(({ target }) => nameOf(target!)), ['NEXT.BAS', 'lib/Tools.LIB']);
  });
});

describe('the call hierarchy', () => {
  it('goes both ways, across files', async () => {
    const { workspace, document, position } = await openMarked(`CALL ‸greet\n${merging}`, { ...library, 'other.bas': merging });
    const [item] = prepareCallHierarchy(document, position)!;
    const callers = incomingCalls(workspace, item).map(({ from, fromRanges }) => [from.name, fromRanges.length]);
    assert.deepEqual(callers, [['main.bas', 2], ['other.bas', 1]]);
    assert.deepEqual(outgoingCalls(workspace, item).map(({ to }) => to.name), ['wave']);
  });
});
