import { CodeActionKind, type Connection, type ServerCapabilities, type TextDocumentIdentifier } from 'vscode-languageserver';
import type { Document } from './document';
import { incomingCalls, outgoingCalls, prepareCallHierarchy } from './features/call-hierarchy';
import { codeActions } from './features/code-actions';
import { colorPresentations, documentColors } from './features/colors';
import { rewrite } from './features/commands';
import { completion, resolveCompletion } from './features/completion';
import { definition } from './features/definition';
import { foldingRanges } from './features/folding';
import { format, formatOnEnter } from './features/formatting';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { linkedEditing } from './features/linked-editing';
import { documentLinks } from './features/links';
import { highlights, references } from './features/references';
import { prepareRename, rename } from './features/rename';
import { selectionRange } from './features/selection-ranges';
import { legend, semanticTokens } from './features/semantic-tokens';
import { signatureHelp } from './features/signature-help';
import { documentSymbols, workspaceSymbols } from './features/symbols';
import { withoutLinks } from './markdown';
import { commandIds } from './protocol';
import type { Workspace } from './workspace';

export const capabilities: ServerCapabilities = {
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentLinkProvider: {},
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Source] },
  executeCommandProvider: { commands: Object.values(commandIds) },
  completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  semanticTokensProvider: { legend, full: true },
  callHierarchyProvider: true,
  inlayHintProvider: true,
  colorProvider: true,
  linkedEditingRangeProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n' },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Connects each request to its feature. The features know nothing of the connection. */
export function registerFeatures(connection: Connection, workspace: Workspace, takesSnippets: () => boolean): void {
  const { languages, window } = connection;
  const on = <Params extends { textDocument: TextDocumentIdentifier }, Result>(feature: (document: Document, params: Params) => Result) =>
    (params: Params): Result | null => {
      const document = workspace.document(params.textDocument.uri);
      return document ? feature(document, params) : null;
    };

  connection.onHover(on((document, { position }) => hover(document, position)));
  connection.onDefinition(on((document, { position }) => definition(workspace, document, position)));
  connection.onReferences(on((document, { position, context }) => references(workspace, document, position, context.includeDeclaration)));
  connection.onDocumentHighlight(on((document, { position }) => highlights(document, position)));
  connection.onPrepareRename(on((document, { position }) => prepareRename(document, position)));
  connection.onRenameRequest(on((document, { position, newName }) => rename(workspace, document, position, newName)));
  connection.onDocumentLinks(on((document) => documentLinks(workspace, document)));
  connection.onCodeAction(on((document, { range, context }) => codeActions(workspace, document, range, context.only)));
  connection.onCompletion(on((document, { position }) => completion(document, position, takesSnippets())));
  connection.onCompletionResolve((item) => resolveCompletion(item, workspace.locale));
  connection.onSignatureHelp(on((document, { position }) => signatureHelp(document, position)));
  connection.onDocumentSymbol(on(documentSymbols));
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(workspace, query));
  connection.onFoldingRanges(on(foldingRanges));
  connection.onSelectionRanges(on((document, { positions }) => positions.map((position) => selectionRange(document, position))));
  connection.onDocumentColor((params) => on(documentColors)(params) ?? []);
  connection.onColorPresentation((params) => on((document) => colorPresentations(document, params.color, params.range))(params) ?? []);
  connection.onDocumentFormatting(on((document, { options }) => format(document, options)));
  connection.onDocumentRangeFormatting(on((document, { options, range }) => format(document, options, range)));
  connection.onDocumentOnTypeFormatting(on((document, { position, options }) => formatOnEnter(document, position, options)));
  languages.semanticTokens.on((params) => on(semanticTokens)(params) ?? { data: [] });
  languages.callHierarchy.onPrepare(on((document, { position }) => prepareCallHierarchy(document, position)));
  languages.callHierarchy.onIncomingCalls(({ item }) => incomingCalls(workspace, item));
  languages.callHierarchy.onOutgoingCalls(({ item }) => outgoingCalls(workspace, item));
  languages.inlayHint.on(on((document, { range }) => inlayHints(document, range)));
  languages.onLinkedEditingRange(on((document, { position }) => linkedEditing(document, position)));

  connection.onExecuteCommand(async ({ command, arguments: [uri, detail] = [] }) => {
    const document = workspace.document(String(uri));
    if (!document) return null;
    const { edits, ...result } = rewrite(workspace, document, command, detail);
    if (edits.length > 0) await connection.workspace.applyEdit({ changes: { [document.uri]: edits } });
    const text = withoutLinks([result.message, ...(result.remaining ?? []).slice(0, 3)].join('\n'));
    if (result.message) void (result.isWarning ? window.showWarningMessage(text) : window.showInformationMessage(text));
    for (const line of result.remaining ?? []) connection.console.warn(line);
    return result;
  });
}
