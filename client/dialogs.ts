import * as vscode from 'vscode';
import { systemMessages } from '../language/messages/system';
import type { Text } from '../language/messages/text';
import type { Dialog } from '../runner/protocol';
import { locale } from './locale';

type Button = readonly [answer: string | undefined, title: Text];

/**
 * Shows a program's dialog, and gives the answer, or `undefined` if the user would rather stop the program.
 *
 * @param program The name of its file.
 */
export function showDialog(dialog: Dialog, program: string): Promise<string | undefined> {
  // A modal dialog covers the toolbar, so it has a Stop of its own.
  const stop: Button = [undefined, systemMessages.stopProgram()];
  // A program's text stands under a heading of ours, so that it cannot speak as the editor.
  const heading = systemMessages.programSays(program);
  switch (dialog.kind) {
    case 'consent':
      return choose(vscode.window.showWarningMessage, dialog.wish, dialog.subject, [
        ['refuse', systemMessages.refuse()], ['allow', systemMessages.allow()], ['allow-all', systemMessages.allowAll()], stop,
      ]);
    case 'message':
      return choose(vscode.window.showInformationMessage, heading, dialog.text, [['', systemMessages.ok()], stop, ['', systemMessages.close()]]);
    case 'confirm':
      return choose(vscode.window.showInformationMessage, heading, dialog.text, [['YES', systemMessages.yes()], stop, ['NO', systemMessages.no()]]);
    default:
      return choosePath(dialog, program);
  }
}

/** Enter presses the first button, and Escape the last. */
async function choose(show: typeof vscode.window.showInformationMessage, heading: Text, detail: string, buttons: readonly Button[]): Promise<string | undefined> {
  const items = buttons.map(([answer, title], index) => ({ answer, title: title[locale], isCloseAffordance: index === buttons.length - 1 }));
  return ((await show(heading[locale], { modal: true, detail }, ...items)) ?? items.at(-1))?.answer;
}

async function choosePath({ kind, directory, extensions }: Extract<Dialog, { directory: string }>, program: string): Promise<string> {
  const isFolder = kind === 'folder';
  const title = (isFolder ? systemMessages.programWantsFolder : systemMessages.programWantsFile)(program)[locale];
  const filters = extensions.length > 0 ? { [extensions.join(', ')]: [...extensions], [systemMessages.allFiles()[locale]]: ['*'] } : undefined;
  const options = { title, filters, defaultUri: vscode.Uri.file(directory) };
  const ways = [{ label: systemMessages.existingFile()[locale], way: 'open' }, { label: systemMessages.newFile()[locale], way: 'save' }];
  const way = kind === 'file' ? (await vscode.window.showQuickPick(ways, { title, ignoreFocusOut: true }))?.way : kind;
  if (way === undefined) return '';
  const chosen = way === 'save'
    ? await vscode.window.showSaveDialog(options)
    : (await vscode.window.showOpenDialog({ ...options, canSelectFiles: !isFolder, canSelectFolders: isFolder }))?.[0];
  return chosen?.fsPath ?? '';
}
