import assert from 'node:assert/strict';
import path from 'node:path';
import { URI } from 'vscode-uri';
import { folderWith } from '../test/command-line';
import { LanguageClient } from '../scripts/language-client';

const codesOf = (diagnostics) => diagnostics.map(({ code, severity }) => `${severity} ${code}`);

describe('the language server, as a process', () => {
  let client: LanguageClient;
  const uri = 'untitled:one';
  afterEach(async () => assert.equal(await client.stop(), 0));

  it('reports an error while it is typed, and takes it back', async () => {
    client = await LanguageClient.start();
    const [problem] = await client.open(uri, 'PRINT "𠮷"; 1 + * 2\r\nEND\r\n');
    assert.deepEqual([problem.code, problem.range], ['syntax-error', { start: { line: 0, character: 16 }, end: { line: 0, character: 17 } }]);
    assert.deepEqual(await client.edit(uri, 0, 16, 17, ''), []);
    assert.deepEqual(await client.diagnosticsAfter(uri, 'textDocument/didClose', { textDocument: { uri } }), []);
  });

  it('answers hover and definition, in the language of the editor', async () => {
    client = await LanguageClient.start({ locale: 'ja' });
    const [hint] = await client.open(uri, 'CALL s(SIN(1))\nEND\nEXTERNAL SUB s(x)\nEND SUB');
    assert.match(hint.message, /規格では/);
    const at = (character: number) => ({ textDocument: { uri }, position: { line: 0, character } });
    assert.match((await client.request('textDocument/hover', at(8))).contents.value, /正弦/);
    assert.deepEqual((await client.request('textDocument/definition', at(5)))[0].range.start, { line: 2, character: 13 });
  });

  it('follows the dialect setting, and counts deviations', async () => {
    const settings = { dialect: 'decimal' };
    client = await LanguageClient.start({ settings });
    const status = client.next('fullbasic/status', uri);
    assert.deepEqual(codesOf(await client.open(uri, 'x = 1\n20 END')), ['4 missing-let']);
    assert.deepEqual(await status, { uri, dialect: 'decimal', arithmetic: 'decimal', deviations: 2 });
    settings.dialect = 'jis';
    const strict = await client.diagnosticsAfter(uri, 'workspace/didChangeConfiguration', { settings: null });
    assert.deepEqual(codesOf(strict), ['1 missing-line-number', '1 missing-let']);
  });

  it('checks a program again when its library is edited', async () => {
    client = await LanguageClient.start();
    const folder = folderWith({ 'a.lib': 'EXTERNAL SUB s\nEND SUB\n' });
    const [main, library] = ['main.bas', 'a.lib'].map((name) => URI.file(path.join(folder, name)).toString());
    const errors = (diagnostics) => diagnostics.filter(({ severity }) => severity === 1).map(({ code, range }) => [code, range.start.line]);
    assert.deepEqual(errors(await client.open(main, 'CALL s\nEND\nMERGE "a.lib"')), []);
    await client.open(library, 'EXTERNAL SUB s\nEND SUB\n');
    await client.request('textDocument/foldingRange', { textDocument: { uri: main } });
    const refreshed = client.next('textDocument/publishDiagnostics', main);
    await client.edit(library, 0, 14, 14, '(x)\nGOTO 1');
    assert.deepEqual(errors((await refreshed).diagnostics), [['argument-count', 0], ['undefined-line', 2]]);
  });

  it('refuses a command that it does not have, and changes nothing', async () => {
    client = await LanguageClient.start();
    await client.open(uri, 'x = 1\n');
    await assert.rejects(client.request('workspace/executeCommand', { command: 'fullbasic.renumbre', arguments: [uri] }), /no command fullbasic\.renumbre/);
    assert.deepEqual(client.appliedEdits, []);
  });

  it("makes no link of a program's text in a notification", async () => {
    client = await LanguageClient.start();
    await client.open(uri, 'END\nMERGE "[a](b)"\n');
    await client.request('workspace/executeCommand', { command: 'fullbasic.convertToJis', arguments: [uri] });
    assert.match(client.shownMessages.join(), /"\[a\]\u200b\(b\)"/);
  });

  it('converts to JIS by a command, and lists the rest', async () => {
    client = await LanguageClient.start();
    await client.open(uri, 'x = FACT(3)\n');
    const { remaining } = await client.request('workspace/executeCommand', { command: 'fullbasic.convertToJis', arguments: [uri] });
    assert.equal(client.appliedEdits[0].edit.changes[uri][0].newText, '100 LET x = FACT(3)\n110 END\n');
    assert.deepEqual(remaining, ['Line 1: FACT is an addition of Decimal BASIC, not part of the standard.']);
  });
});
