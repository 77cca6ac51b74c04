import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { dialectCommentLines, findDialectComment } from '../language/dialect-comment';
import { arithmeticDetails, arithmeticLabels, dialectDetails, dialectLabels, editorMessages } from '../language/messages/editor';
import type { Text } from '../language/messages/text';
import { type FileStatus, statusNotification } from '../server/protocol';
import { currentProgram, languageId } from './documents';
import { locale } from './locale';

/** Shows the dialect, the number of JIS deviations and the arithmetic of the program being edited. */
export function showStatus(client: LanguageClient): vscode.Disposable[] {
  const statuses = new Map<string, FileStatus>();
  const dialect = createItem('chooseDialect', 101);
  const arithmetic = createItem('chooseArithmetic', 100.9);

  function refresh(): void {
    const status = statuses.get(vscode.window.activeTextEditor?.document.uri.toString() ?? '');
    if (status) {
      dialect.text = `${dialectLabels[status.dialect][locale]}: ${editorMessages.deviations(status.deviations)[locale]}`;
      arithmetic.text = arithmeticLabels[status.arithmetic][locale];
    }
    for (const item of [dialect, arithmetic]) item[status ? 'show' : 'hide']();
  }

  return [
    dialect,
    arithmetic,
    client.onNotification(statusNotification, (status: FileStatus) => {
      statuses.set(status.uri, status);
      refresh();
    }),
    vscode.window.onDidChangeActiveTextEditor(refresh),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      statuses.delete(uri.toString());
      refresh();
    }),
    vscode.commands.registerCommand('fullbasic.chooseDialect', chooseDialect),
    vscode.commands.registerCommand('fullbasic.chooseArithmetic', async () => {
      const name = await pick(arithmeticLabels, arithmeticDetails, editorMessages.chooseArithmetic, settings().get('arithmetic'));
      if (name) await updateSetting('arithmetic', name);
    }),
  ];
}

function createItem(command: 'chooseDialect' | 'chooseArithmetic', priority: number): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem(command, vscode.StatusBarAlignment.Right, priority);
  item.command = `fullbasic.${command}`;
  item.name = item.tooltip = editorMessages[command][locale];
  return item;
}

type Choices = Readonly<Record<string, Text>>;

async function pick(labels: Choices, details: Choices, title: Text, current: string | undefined): Promise<string | undefined> {
  const items = Object.entries(details).map(([name, detail]) => ({
    name,
    label: labels[name][locale],
    description: name === current ? `$(check) ${editorMessages.inUse[locale]}` : undefined,
    detail: detail[locale],
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: title[locale] }))?.name;
}

/** A `dialect:` comment beats the setting, so where there is one it is the comment that changes. */
async function chooseDialect(): Promise<void> {
  const uri = currentProgram();
  const document = uri && await vscode.workspace.openTextDocument(uri);
  const comment = document && findDialectComment(document.getText(new vscode.Range(0, 0, dialectCommentLines, 0)).split('\n'));
  const current = comment?.name.toLowerCase() ?? settings().get('dialect');
  const name = await pick(dialectLabels, dialectDetails, editorMessages.chooseDialect, current);
  if (!name) return;
  if (!comment) return updateSetting('dialect', name);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(comment.line, comment.column, comment.line, comment.column + comment.name.length), name);
  await vscode.workspace.applyEdit(edit);
}

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration(languageId, currentProgram());
}

/** Changes a setting where it is set now, and otherwise for the user, so that no file appears in the folder. */
async function updateSetting(key: string, value: string): Promise<void> {
  const { workspaceFolderValue, workspaceValue } = settings().inspect(key) ?? {};
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  await settings().update(key, value, workspaceFolderValue ? WorkspaceFolder : workspaceValue ? Workspace : Global);
}
