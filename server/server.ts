import { type Connection, DidChangeConfigurationNotification, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editorMessages } from '../language/messages/editor';
import { localeOf } from '../language/messages/text';
import type { LineParser } from '../language/syntax/line-parser';
import { pathOf } from './document';
import { Publisher } from './publisher';
import { capabilities, registerFeatures } from './registry';
import { readSettings, type Settings, Workspace } from './workspace';

export function startServer(connection: Connection, parser: LineParser): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(parser, documents);
  const onFault = (error: unknown): void => connection.console.error(editorMessages.internalError(String(error))[workspace.locale]);
  const publisher = new Publisher(connection, workspace, (uri) => documents.get(uri)?.version, onFault);
  let canAskForSettings = false;
  let canRegister = false;
  let canWatchFolders = false;
  let takesSnippets = false;
  /** From a client that sends its settings and cannot be asked for them. */
  let pushed: Settings = {};

  async function configure(uri: string): Promise<void> {
    const asked = canAskForSettings ? readSettings(await connection.workspace.getConfiguration({ scopeUri: uri, section: 'fullbasic' })) : {};
    if (!documents.get(uri)) return;
    workspace.configure(uri, { dialect: asked.dialect ?? pushed.dialect, arithmetic: asked.arithmetic ?? pushed.arithmetic });
    publisher.schedule([uri]);
  }

  connection.onInitialize(({ locale, capabilities: client, initializationOptions, workspaceFolders, rootUri }) => {
    workspace.index.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    canWatchFolders = client.workspace?.workspaceFolders === true;
    takesSnippets = client.textDocument?.completion?.completionItem?.snippetSupport === true;
    workspace.locale = localeOf(locale ?? process.env.LANG);
    canAskForSettings = client.workspace?.configuration === true;
    canRegister = client.workspace?.didChangeConfiguration?.dynamicRegistration === true;
    pushed = readSettings(initializationOptions);
    return { capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental, ...capabilities }, serverInfo: { name: 'fullbasic' } };
  });
  connection.onInitialized(() => {
    if (canWatchFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => pathOf(uri));
        workspace.index.folders = [...workspace.index.folders.filter((folder) => !gone.includes(folder)), ...added.map(({ uri }) => pathOf(uri))];
      });
    }
    if (canRegister) connection.client.register(DidChangeConfigurationNotification.type, { section: 'fullbasic' }).catch(onFault);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    if (settings?.fullbasic) pushed = readSettings(settings.fullbasic);
    for (const { uri } of documents.all()) configure(uri).catch(onFault);
  });
  connection.onDidChangeWatchedFiles(({ changes }) => publisher.schedule(changes.flatMap(({ uri }) => workspace.invalidate(uri))));

  documents.onDidOpen(({ document: { uri } }) => configure(uri).catch(onFault));
  documents.onDidChangeContent(({ document: { uri } }) => {
    // A file that has just been opened is published when its settings are known.
    publisher.schedule(workspace.invalidate(uri).filter((affected) => workspace.isConfigured(affected)));
  });
  documents.onDidClose(({ document: { uri } }) => {
    publisher.schedule(workspace.invalidate(uri));
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  registerFeatures(connection, workspace, () => takesSnippets);
  documents.listen(connection);
  connection.listen();
}
