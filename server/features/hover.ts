import type { Hover, Position } from 'vscode-languageserver';
import { findStatement } from '../../language/catalogue/catalogue';
import { optionHelp } from '../../language/catalogue/options';
import { statementName } from '../../language/catalogue/statement-name';
import { editorMessages } from '../../language/messages/editor';
import { exceptionTexts, originalCode } from '../../language/messages/exception-texts';
import type { Span } from '../../language/source/span';
import { absolute, type Line } from '../../language/syntax/lines';
import type { Token } from '../../language/syntax/tree';
import { describe, describeEntry } from '../describe';
import type { Document } from '../document';
import { codeBlock, prose } from '../markdown';
import { structuresAround } from '../scope';

export function hover(document: Document, position: Position): Hover | null {
  const offset = document.offsetAt(position);
  const line = document.lineAt(offset);
  const token = line.tokens.find(({ start, end }) => line.offset + start <= offset && offset < line.offset + end);
  const shown = (span: Span, value: string | undefined): Hover | null =>
    (value ? { range: document.rangeOf(span), contents: { kind: 'markdown', value } } : null);
  const occurrence = document.occurrenceAt(offset);
  if (occurrence && (offset < occurrence.end || !token)) return shown(occurrence, describe(document, occurrence.referent));
  if (!token) return null;
  const span = absolute(line, token);
  if (token.kind === 'number' && namesException(document, line, token)) return shown(span, describeException(document, line, token));
  return shown(span, describeOption(document, line, token) ?? (token.kind === 'keyword' ? describeStatement(document, line) : undefined));
}

function describeOption({ locale }: Document, { statement }: Line, token: Token): string | undefined {
  const option = statement?.kind === 'option' ? statement.options.find(({ start, end }) => start <= token.start && token.end <= end) : undefined;
  const help = option && optionHelp[`${option.name} ${option.value}`];
  return help && `${codeBlock(`OPTION ${option.name} ${option.value}`)}\n\n${prose(help[locale])}`;
}

/** A keyword in the middle of a statement, such as STEP, explains that statement. */
function describeStatement({ locale }: Document, { statement }: Line): string | undefined {
  const entry = statement && findStatement(statementName(statement));
  return entry && describeEntry(entry, locale);
}

/** Whether a number is compared with EXTYPE, caused, or a CASE of `SELECT CASE EXTYPE`. */
function namesException(document: Document, line: Line, token: Token): boolean {
  const [before, after] = [line.text.slice(0, token.start), line.text.slice(token.end)];
  if (/(EXTYPE\s*[<=>]+|CAUSE\s+EXCEPTION|EXTEXT\$\s*\()\s*-?\s*$/i.test(before) || /^\s*[<=>]+\s*EXTYPE\b/i.test(after)) return true;
  return line.statement?.kind === 'case' && /\bEXTYPE\b/i.test(structuresAround(document, line).at(-1)?.parts[0].head.text ?? '');
}

function describeException({ locale }: Document, line: Line, token: Token): string | undefined {
  const sign = /-\s*$/.test(line.text.slice(0, token.start)) ? -1 : 1;
  const extype = sign * Number(line.text.slice(token.start, token.end));
  const code = originalCode(extype);
  const text = exceptionTexts.get(code);
  return text && `**EXTYPE ${extype}**: ${prose(text[locale])}${code === extype ? '' : `\n\n${editorMessages.propagated[locale]}`}`;
}
