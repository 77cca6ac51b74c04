import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import {
  type ApplyWorkspaceEditParams, createMessageConnection, type Diagnostic, type MessageConnection, type PublishDiagnosticsParams,
  StreamMessageReader, StreamMessageWriter,
} from 'vscode-languageserver/node';
import { dist } from './paths';

/** Starts `fullbasic lsp`, and speaks to it as an editor would. For the tests and the benchmark. */
export class LanguageClient {
  readonly appliedEdits: ApplyWorkspaceEditParams[] = [];
  readonly shownMessages: string[] = [];
  readonly server;
  private readonly connection: MessageConnection;
  private readonly waiting = new Map<string, ((params: unknown) => void)[]>();
  private version = 0;

  private constructor(settings: object, script: string) {
    this.server = spawn(process.execPath, [script, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = createMessageConnection(new StreamMessageReader(this.server.stdout), new StreamMessageWriter(this.server.stdin));
    this.connection.onNotification((method, params) => {
      for (const resolve of this.waiting.get(`${method} ${(params as { uri?: string }).uri}`)?.splice(0) ?? []) resolve(params);
    });
    this.connection.onRequest((method, params) => {
      if (method === 'workspace/applyEdit') return { applied: this.appliedEdits.push(params as ApplyWorkspaceEditParams) > 0 };
      if (method === 'window/showMessageRequest') this.shownMessages.push((params as { message: string }).message);
      return method === 'workspace/configuration' ? [settings] : null;
    });
    this.connection.listen();
  }

  static async start({ settings = {}, locale = 'en', script = path.join(dist, 'fullbasic.js') } = {}): Promise<LanguageClient> {
    const client = new LanguageClient(settings, script);
    await client.request('initialize', { processId: null, rootUri: null, locale, capabilities: { workspace: { configuration: true } } });
    await client.connection.sendNotification('initialized', {});
    return client;
  }

  request(method: string, params: object): Promise<unknown> {
    return this.connection.sendRequest(method, params);
  }

  /** The next notification about a file. */
  next(method: string, uri: string): Promise<unknown> {
    const key = `${method} ${uri}`;
    return new Promise((resolve) => this.waiting.set(key, [...this.waiting.get(key) ?? [], resolve]));
  }

  async diagnosticsAfter(uri: string, method: string, params: object): Promise<Diagnostic[]> {
    const published = this.next('textDocument/publishDiagnostics', uri);
    await this.connection.sendNotification(method, params);
    return (await published as PublishDiagnosticsParams).diagnostics;
  }

  open(uri: string, text: string): Promise<Diagnostic[]> {
    return this.diagnosticsAfter(uri, 'textDocument/didOpen', { textDocument: { uri, text, languageId: 'fullbasic', version: ++this.version } });
  }

  /** Replaces a part of one line. */
  edit(uri: string, line: number, from: number, to: number, text: string): Promise<Diagnostic[]> {
    return this.diagnosticsAfter(uri, 'textDocument/didChange', {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ range: { start: { line, character: from }, end: { line, character: to } }, text }],
    });
  }

  /** Gives the server's exit status. */
  async stop(): Promise<number> {
    const exited = once(this.server, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [status] = await exited;
    this.connection.dispose();
    return status;
  }
}
