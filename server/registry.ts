import type { Connection, ServerCapabilities, TextDocumentIdentifier } from 'vscode-languageserver';
import type { Document } from './document';
import { definition } from './features/definition';
import { hover } from './features/hover';
import type { Workspace } from './workspace';

export const capabilities: ServerCapabilities = {
  hoverProvider: true,
  definitionProvider: true,
};

export function registerFeatures(connection: Connection, workspace: Workspace): void {
  const on = <Params extends { textDocument: TextDocumentIdentifier }, Result>(feature: (document: Document, params: Params) => Result) =>
    (params: Params): Result | null => {
      const document = workspace.document(params.textDocument.uri);
      return document ? feature(document, params) : null;
    };

  connection.onHover(on((document, { position }) => hover(document, position)));
  connection.onDefinition(on((document, { position }) => definition(document, position)));
}
