import path from 'node:path';
import * as vscode from 'vscode';
import { readSourceFile } from '../disk/source-file';
import { clientMessages } from '../language/messages/client';
import { languageId } from './documents';
import { locale, notification } from './locale';

/** The encodings that disk/ recognises and VS Code does not guess, with the names that it has for them. */
const legacyEncodings = [
  { pattern: /shift/, id: 'shiftjis', label: 'Shift_JIS' },
  { pattern: /euc/i, id: 'eucjp', label: 'EUC-JP' },
  { pattern: /1252/, id: 'windows1252', label: 'Windows-1252' },
];

/** VS Code opens a Shift_JIS file as UTF-8, and saving it then would destroy its Japanese for good. */
export function watchEncodings(): vscode.Disposable {
  vscode.workspace.textDocuments.forEach(offerToReopen);
  return vscode.workspace.onDidOpenTextDocument(offerToReopen);
}

async function offerToReopen(document: vscode.TextDocument): Promise<void> {
  const { uri } = document;
  if (document.languageId !== languageId || uri.scheme !== 'file' || !document.getText().includes('\ufffd')) return;
  const file = readSourceFile(uri.fsPath);
  const encoding = 'encoding' in file && legacyEncodings.find(({ pattern }) => pattern.test(file.encoding));
  if (!encoding) return;
  const warning = notification(clientMessages.otherEncoding(path.basename(uri.fsPath), encoding.label));
  if (!(await vscode.window.showWarningMessage(warning, clientMessages.reopen(encoding.label)[locale]))) return;
  await vscode.window.showTextDocument(document);
  // From VS Code 1.100 an extension can choose the encoding. Before that, the user has to.
  const open = vscode.workspace.openTextDocument as unknown as (uri: vscode.Uri, options: { encoding: string }) => Thenable<unknown>;
  if ('encoding' in document && !document.isDirty) await open(uri, { encoding: encoding.id });
  else await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
}
