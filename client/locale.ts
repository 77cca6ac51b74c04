import * as vscode from 'vscode';
import { localeOf, type Text } from '../language/messages/text';

export const locale = localeOf(vscode.env.language);

/** For a notification, which would make a link of `[text](target)` in a file's name. */
export function plain(text: Text): string {
  return text[locale].replaceAll('](', ']\u200b(');
}
