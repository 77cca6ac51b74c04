import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { registerDebugging } from './debugging';
import { languageId } from './documents';
import { watchEncodings } from './encodings';
import { registerFirstSteps } from './first-steps';
import { GraphicsPanels } from './graphics/panels';
import { onCurrentProgram } from './rewriting';
import { showStatus } from './status-bar';

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const panels = new GraphicsPanels(vscode.Uri.joinPath(context.extensionUri, 'dist'));
  const sourceFiles = vscode.workspace.createFileSystemWatcher('**/*.{bas,BAS,Bas,lib,LIB,Lib}');
  context.subscriptions.push(
    sourceFiles,
    vscode.commands.registerCommand('fullbasic.showGraphics', () => panels.showLatest()),
    ...registerDebugging(panels),
    ...registerFirstSteps(context),
    watchEncodings(),
  );
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  client = new LanguageClient(languageId, 'Full BASIC', server, {
    documentSelector: [{ language: languageId }],
    synchronize: { configurationSection: languageId, fileEvents: sourceFiles },
    middleware: { executeCommand: onCurrentProgram },
  });
  context.subscriptions.push(...showStatus(client));
  // The client reports its own failure, and programs can run without it.
  client.start().catch(() => undefined);
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
