import * as vscode from 'vscode';
import { isUri } from '../debug-adapter/launch-configuration';

export const languageId = 'fullbasic';

/** The name by which a run knows a document. VS Code uses the same in breakpoints. */
export function pathOfUri(uri: vscode.Uri): string {
  return uri.scheme === 'file' ? uri.fsPath : uri.toString();
}

export function uriOfPath(path: string): vscode.Uri {
  return isUri(path) ? vscode.Uri.parse(path) : vscode.Uri.file(path);
}

/** The text on the screen, wherever it is not the text on the disk. */
export function unsavedBuffers(): Map<string, string> {
  const unsaved = vscode.workspace.textDocuments.filter(({ isDirty, uri, languageId: language }) =>
    isDirty || (uri.scheme !== 'file' && language === languageId));
  return new Map(unsaved.map((document) => [pathOfUri(document.uri), document.getText()]));
}

/** The program being edited, even while the graphics panel has the focus. */
export function currentProgram(): vscode.Uri | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor?.document.languageId === languageId)?.document.uri;
}

/** Opens a program that has no file yet. It goes in the first group, so that its picture can stand beside it. */
export async function openUntitled(content: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language: languageId, content });
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.One, preview: false });
}

/** Puts the cursor at a place, in the editor that already shows the file if there is one. Lines and columns count from 1. */
export async function reveal(path: string, line: number, column?: number): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uriOfPath(path));
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(Math.min(line, document.lineCount) - 1);
  const start = range.start.translate(0, column === undefined ? firstNonWhitespaceCharacterIndex : column - 1);
  const viewColumn =
    vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, {
    viewColumn,
    selection: new vscode.Range(start, column === undefined ? range.end : start),
  });
}
