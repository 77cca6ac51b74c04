import { spawn } from 'node:child_process';
import path from 'node:path';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

/** Starts `fullbasic lsp`, and speaks to it as an editor would. */
export async function startLanguageServer({ settings = {}, locale = 'en', nodeOptions = [] as string[] } = {}) {
  const server = spawn(process.execPath, [...nodeOptions, path.join(__dirname, '../dist/fullbasic.js'), 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  const waiting: { method: string; uri: string; resolve: (params) => void }[] = [];
  const appliedEdits = [];
  connection.onNotification((method, params: { uri?: string }) => {
    for (const waiter of waiting.filter((each) => each.method === method && each.uri === params.uri)) {
      waiting.splice(waiting.indexOf(waiter), 1);
      waiter.resolve(params);
    }
  });
  connection.onRequest((method, params) => {
    if (method === 'workspace/applyEdit') return { applied: appliedEdits.push(params) > 0 };
    return method === 'workspace/configuration' ? [settings] : null;
  });
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', { processId: null, rootUri: null, locale, capabilities: { workspace: { configuration: true } } });
  await connection.sendNotification('initialized', {});

  let version = 0;
  const next = (method: string, uri: string) => new Promise((resolve) => waiting.push({ method, uri, resolve }));
  const diagnosticsAfter = async (uri: string, method: string, params: object) =>
    (await Promise.all([next('textDocument/publishDiagnostics', uri), connection.sendNotification(method, params)]))[0].diagnostics;
  return {
    pid: server.pid!,
    capabilities,
    appliedEdits,
    next,
    diagnosticsAfter,
    request: (method: string, params: object) => connection.sendRequest(method, params),
    open: (uri: string, text: string) =>
      diagnosticsAfter(uri, 'textDocument/didOpen', { textDocument: { uri, text, languageId: 'fullbasic', version: ++version } }),
    /** Replaces a part of one line. */
    edit: (uri: string, line: number, from: number, to: number, text: string) => diagnosticsAfter(uri, 'textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range: { start: { line, character: from }, end: { line, character: to } }, text }],
    }),
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const status = await exited;
      connection.dispose();
      return status;
    },
  };
}
