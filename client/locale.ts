import * as vscode from 'vscode';
import { localeOf, type Text } from '../language/messages/text';
import { withoutLinks } from '../server/markdown';

export const locale = localeOf(vscode.env.language);

export function notification(text: Text): string {
  return withoutLinks(text[locale]);
}
