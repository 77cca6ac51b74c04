import path from 'node:path';
import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import type { Diagnostic, Fix } from '../../language/diagnostic';
import { editingMessages } from '../../language/messages/editing';
import type { Text } from '../../language/messages/text';
import { stringConstant } from '../../language/source/string-constant';
import type { Document } from '../document';
import { commandIds } from '../protocol';
import type { Workspace } from '../workspace';
import { externalsNamed } from './definition';
import { toDiagnostic } from './diagnostics';

/** A selection can cover thousands. */
const maxFindings = 20;

/** Each place needs a choice of its own, so these are never fixed wholesale. */
const guesses = new Set(['never-set', 'unknown-statement', 'undeclared-name', 'undefined-procedure', 'next-mismatch']);

export function codeActions(workspace: Workspace, document: Document, range: Range, only: readonly string[] = []): CodeAction[] {
  if (only.some((kind) => kind.startsWith(CodeActionKind.Source))) return sourceActions(document);
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const { diagnostics } = document.analysis;
  const findings = diagnostics.filter(({ span }) => span.start <= to && span.end >= from && document.holds(span)).slice(0, maxFindings);
  const fixes = findings.flatMap((finding) => {
    const own = finding.fix?.();
    return [...(own ? [own] : []), ...mergeFixes(workspace, document, finding)].map((fix, index): CodeAction => ({
      title: fix.title[document.locale],
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(document, finding)],
      isPreferred: index === 0,
      edit: { changes: { [document.uri]: fix.edits.map((edit) => document.textEdit(edit)) } },
    }));
  });
  const codes = new Set(findings.filter(({ fix, code }) => fix && !guesses.has(code)).map(({ code }) => code));
  const wholesale = [...codes].flatMap((code) => {
    // One full-width character hides the next on its line.
    const hasMore = code === 'full-width-character' || diagnostics.filter((other) => other.code === code).length > 1;
    return hasMore ? [commandAction(document, editingMessages.fixAll(), CodeActionKind.QuickFix, commandIds.fixAll, code)] : [];
  });
  const numbering = findings.some(({ code }) => code === 'missing-line-number' || code === 'line-number-order')
    ? [commandAction(document, editingMessages.addLineNumbers(), CodeActionKind.QuickFix, commandIds.addLineNumbers)]
    : [];
  return [...fixes, ...wholesale, ...numbering];
}

function sourceActions(document: Document): CodeAction[] {
  return (['convertToJis', 'renumber', 'addLineNumbers', 'removeLineNumbers'] as const)
    .map((name) => commandAction(document, editingMessages[name](), CodeActionKind.Source, commandIds[name]));
}

function commandAction({ uri, locale }: Document, text: Text, kind: string, command: string, ...rest: string[]): CodeAction {
  return { title: text[locale], kind, command: { title: text[locale], command, arguments: [uri, ...rest] } };
}

/** Offers to MERGE each library of the workspace that defines what is missing. */
function mergeFixes(workspace: Workspace, document: Document, { code, span }: Diagnostic): Fix[] {
  const { file, analysis: { lines, sources } } = document;
  if (!['undefined-procedure', 'undeclared-name', 'not-public'].includes(code) || !path.isAbsolute(file.path)) return [];
  const libraries = new Set(externalsNamed(workspace, document, sources.textOf(span), true).map((found) => found.path));
  const last = lines.findLast(({ tokens }) => tokens.length > 0) ?? lines[0];
  const end = last.offset + last.text.length;
  const lead = `${file.lineEnd}${last.number ? `${last.number.value + 10} ` : ''}`;
  const missingEnd = document.analysis.outline.end || document.analysis.outline.rest.length > 0 ? '' : `${file.lineEnd}END`;
  return [...libraries].map((library) => {
    const statement = `MERGE ${stringConstant(path.relative(path.dirname(file.path), library).replaceAll(path.sep, '/'))}`;
    return { title: editingMessages.merge(statement), edits: [{ span: { start: end, end }, text: missingEnd + lead + statement }] };
  });
}
