import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { isUri } from '../debug-adapter/launch-configuration';
import { BasicDebugSession } from '../debug-adapter/session';
import { clientMessages } from '../language/messages/client';
import { currentProgram, languageId, pathOfUri } from './documents';
import { EditorPresenter } from './editor-presenter';
import type { GraphicsPanels } from './graphics/panels';
import { locale } from './locale';
import { registerValuesInText } from './values-in-text';

/** Running is a debug session too, so that Stop and Restart are where they always are. */
export function registerDebugging(panels: GraphicsPanels): vscode.Disposable[] {
  return [
    vscode.commands.registerCommand('fullbasic.run', (uri?: unknown) => launch(uri, { noDebug: true })),
    vscode.commands.registerCommand('fullbasic.debug', (uri?: unknown) => launch(uri, { noDebug: false })),
    vscode.debug.registerDebugConfigurationProvider(languageId, {
      resolveDebugConfiguration: (_folder, configuration) => complete(configuration),
      resolveDebugConfigurationWithSubstitutedVariables: locate,
    }),
    ...registerValuesInText(),
    // The session runs in this process, where the terminal and the panel can share memory with its worker.
    vscode.debug.registerDebugAdapterDescriptorFactory(languageId, {
      createDebugAdapterDescriptor: () =>
        new vscode.DebugAdapterInlineImplementation(
          new BasicDebugSession((context) => new EditorPresenter(context, panels), locale),
        ),
    }),
  ];
}

function configurationFor(uri: vscode.Uri | undefined): vscode.DebugConfiguration | undefined {
  if (uri) return { type: languageId, request: 'launch', name: path.posix.basename(uri.path), program: pathOfUri(uri) };
  void vscode.window.showInformationMessage(clientMessages.openAProgram()[locale]);
  return undefined;
}

async function launch(target: unknown, { noDebug }: { noDebug: boolean }): Promise<void> {
  const uri = target instanceof vscode.Uri ? target : currentProgram();
  const configuration = configurationFor(uri);
  if (!uri || !configuration) return;
  // With nowhere else to stop, Debug would be no different from Run.
  const hasBreakpoint = vscode.debug.breakpoints.some((point) =>
    point.enabled && point instanceof vscode.SourceBreakpoint && point.location.uri.toString() === uri.toString());
  const options = { noDebug, suppressSaveBeforeStart: true, suppressDebugView: noDebug };
  await vscode.debug.startDebugging(
    vscode.workspace.getWorkspaceFolder(uri),
    { ...configuration, stopOnEntry: !noDebug && !hasBreakpoint },
    options,
  );
}

/** F5 with no launch.json gives an empty configuration. */
function complete(configuration: vscode.DebugConfiguration): vscode.DebugConfiguration | undefined {
  if (!vscode.workspace.isTrusted) {
    void vscode.window.showWarningMessage(clientMessages.untrusted()[locale]);
    return undefined;
  }
  const current = configuration.program === undefined ? configurationFor(currentProgram()) : {};
  return current && { internalConsoleOptions: 'neverOpen', ...current, ...configuration };
}

/** Relative paths start from the workspace, and so do the files of a program that has no folder yet. */
function locate(folder: vscode.WorkspaceFolder | undefined, configuration: vscode.DebugConfiguration): vscode.DebugConfiguration {
  const { program, cwd } = configuration;
  if (typeof program !== 'string') return configuration;
  const base = (folder ?? vscode.workspace.workspaceFolders?.[0])?.uri.fsPath ?? os.homedir();
  const directory = typeof cwd === 'string' ? path.resolve(base, cwd) : cwd;
  if (isUri(program)) return { ...configuration, cwd: directory ?? base };
  return { ...configuration, program: vscode.Uri.file(path.resolve(base, program)).fsPath, cwd: directory };
}
