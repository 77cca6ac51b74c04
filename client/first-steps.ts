import * as vscode from 'vscode';
import { openUntitled } from './documents';
import { registerExamples } from './examples/gallery';
import { locale } from './locale';

/** The commands that a new user starts with. */
export function registerFirstSteps({ extension }: vscode.ExtensionContext): vscode.Disposable[] {
  const { executeCommand, registerCommand } = vscode.commands;
  const reference = vscode.Uri.joinPath(extension.extensionUri, 'docs', locale === 'ja' ? 'reference.ja.md' : 'reference.md');
  return [
    // As in Decimal BASIC, a new program has its END already.
    registerCommand('fullbasic.newFile', () => openUntitled('\nEND\n')),
    registerExamples(extension.extensionUri),
    registerCommand('fullbasic.getStarted', async () => {
      // VS Code ignores the request while it shows another walkthrough, as a new VS Code does.
      await executeCommand('welcome.goBack');
      await executeCommand('workbench.action.openWalkthrough', `${extension.id}#getStarted`);
    }),
    registerCommand('fullbasic.openReference', () => executeCommand('markdown.showPreview', reference)),
  ];
}
