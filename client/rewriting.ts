import * as vscode from 'vscode';
import type { ExecuteCommandSignature } from 'vscode-languageclient/node';
import { editorMessages } from '../language/messages/editor';
import { commandIds } from '../server/protocol';
import { currentProgram } from './documents';
import { locale } from './locale';

/** From the palette the server's commands come with no arguments, and mean the program being edited. */
export async function onCurrentProgram(command: string, args: unknown[], next: ExecuteCommandSignature): Promise<unknown> {
  if (typeof args[0] === 'string') return next(command, args);
  const uri = args[0] instanceof vscode.Uri ? args[0] : currentProgram();
  const numbering = command === commandIds.renumber ? await askForNumbering() : {};
  return uri && numbering && next(command, [uri.toString(), numbering]);
}

async function askForNumbering(): Promise<{ start: number; step: number } | undefined> {
  const numbersIn = (text: string): number[] | undefined =>
    /^\s*([1-9]\d{0,8})[\s,、]+([1-9]\d{0,8})\s*$/.exec(text.normalize('NFKC'))?.slice(1).map(Number);
  const reply = await vscode.window.showInputBox({
    prompt: editorMessages.firstNumberAndStep[locale],
    value: '100, 10',
    validateInput: (text) => (numbersIn(text) ? undefined : editorMessages.twoNumbers[locale]),
  });
  const numbers = numbersIn(reply ?? '');
  return numbers && { start: numbers[0], step: numbers[1] };
}
