import { type CompletionItem, CompletionItemKind, InsertTextFormat, type Position } from 'vscode-languageserver';
import { entries } from '../../language/catalogue/catalogue';
import type { Entry } from '../../language/catalogue/entry';
import { optionHelp } from '../../language/catalogue/options';
import { portsFor } from '../../language/checker/real-time/ports';
import { isRoutine, isStorage } from '../../language/checker/referents';
import { isStrict } from '../../language/dialect';
import type { Locale } from '../../language/messages/text';
import type { Routine } from '../../language/program/symbols';
import type { Line } from '../../language/syntax/lines';
import { keyOf } from '../../language/syntax/parse-node';
import { declarationOf, describeEntry, headingOf } from '../describe';
import type { Document } from '../document';
import { routineAt, structuresAround, type Visible, visibleIn } from '../scope';
import { blockSnippets, closingLines } from './snippets';

interface Context {
  readonly document: Document;
  readonly line: Line;
  readonly offset: number;
  readonly routine: Routine;
}

type Offer = (context: Context, match: RegExpExecArray) => CompletionItem[];

/** What to offer after some words. The text that is matched is the statement so far, in capitals, without the word being typed. */
const offers: readonly [after: RegExp, offer: Offer][] = [
  [/([\p{L}\d_]+)\.$/u, (context, [, module]) => members(context, module)],
  [/^CALL $/, (context) => names(context, ({ kind }) => kind === 'sub')],
  [/^START $/, (context) => names(context, ({ kind }) => kind === 'paract')],
  [/^(PUT TO|GET FROM|SEND TO|RECEIVE FROM|OUT TO|IN FROM|SIGNAL|SEIZE|(?:WAIT|(?:DIS)?CONNECT) EVENT|CASE (?:SEND|RECEIVE|EVENT)) $/,
    ({ document, offset }, [, verb]) => words(portsFor(document.analysis.scope, verb).filter(({ span }) => span.end !== offset).map(({ name }) => name), '1')],
  [/^DECLARE (SHARED|MESSAGE|PROCESS) .* OF $/, ({ document }) => words([...document.analysis.scope.structures.values()].map(({ name }) => name))],
  [/^DRAW $/, (context) => [...names(context, ({ kind }) => kind === 'picture'), ...statements(context, 'DRAW ')]],
  [/^DRAW .* WITH (.*\* ?)?$/, (context) => [...functions(context, ['transform']), ...names(context, ({ kind }) => kind === 'array')]],
  [/^DECLARE (EXTERNAL )?(DEF|FUNCTION|SUB|PICTURE) /, (context, [, external, what]) =>
    names(context, (item) => item.kind === what.toLowerCase() && isRoutine(item) && !item.parent === Boolean(external))],
  [/^DECLARE (EXTERNAL )?$/, (context, [typed, external]) =>
    [...words(['NUMERIC', 'STRING', 'FUNCTION', 'SUB', 'PICTURE', ...(external ? [] : ['DEF', 'EXTERNAL'])]), ...statements(context, typed)]],
  [/^EXTERNAL $/, () => words(['FUNCTION', 'SUB', 'PICTURE'])],
  [/^WHEN EXCEPTION USE $/, ({ routine }) => words(routine.handlers.map(({ name }) => name).filter((name) => name !== 'USE'))],
  [/^WHEN EXCEPTION $/, () => words(['IN', 'USE'])],
  [/^(DO|LOOP) $/, () => words(['WHILE', 'UNTIL'])],
  [/^(?:MODULE )?OPTION (?:.*, ?)?(\w+ )?$/, ({ document }, [, name = '']) => options(name, document.locale)],
  [/(\bGO ?TO|\bGO ?SUB|^RESTORE) (\d+ ?, ?)*$/, (context, [, word]) => lineNumbers(context, word === 'RESTORE')],
  [/^(END|NEXT) $/, ({ document, line }, [typed]) => words(closers(document, line).filter((text) => keyOf(text).startsWith(typed)).map((text) => text.slice(typed.length)))],
  [/^(DIM|LOCAL|DEF|DATA|IMAGE|MODULE|HANDLER|PARACT|PROGRAM|(EXTERNAL )?(FUNCTION|SUB|PICTURE)) [^=(]*$/, () => []],
];

export function completion(document: Document, position: Position, takesSnippets: boolean): CompletionItem[] {
  const offset = document.offsetAt(position);
  const line = document.lineAt(offset);
  const typed = line.text.slice(0, offset - line.offset).replace(/"[^"]*"/g, '""');
  if (/^\s*\d*\s*REM\b|[!']/i.test(typed) || typed.replaceAll('""', '').includes('"') || /^\s*\d+$/.test(typed)) return [];
  const context = { document, line, offset, routine: routineAt(document, offset) };
  const before = keyOf(typed.replace(/[\p{L}\d_$]*$/u, '')).replace(/^\s*\d*\s*/, '').replace(/^.*\b(THEN|ELSE)\s+/, '').replace(/\s+/g, ' ');
  for (const [after, offer] of offers) {
    const match = after.exec(before);
    if (match) return offer(context, match);
  }
  if (before === '') {
    const startsLine = !/\b(THEN|ELSE)\s/i.test(typed);
    const blocks = startsLine ? [...words(closers(document, line), '0'), ...(takesSnippets && !line.number ? snippets() : [])] : [];
    return [...blocks, ...statements(context, ''), ...names(context, isStorage, '3')];
  }
  const rest = statements(context, before);
  const isWhole = entries.some(({ kind, name }) => kind === 'statement' && `${name} ` === before);
  if (rest.length > 0 && (!isWhole || /^(SET|ASK) $/.test(before))) return [...rest, ...(before === 'PLOT ' ? operands(context, before) : [])];
  const afterOperand = /[\p{L}\d_$)"] $/u.test(before) && !isWhole && !/\b(TO|STEP|AND|OR|NOT|WHILE|UNTIL|ELSEIF|CASE|USING|PROMPT|AT|NAME) $/.test(before);
  return afterOperand ? words(joiners(before)) : [...rest, ...operands(context, before)];
}

function joiners(before: string): string[] {
  if (/^(ELSE)?IF /.test(before)) return ['THEN', 'AND', 'OR'];
  if (/^(DO|LOOP) /.test(before)) return ['AND', 'OR'];
  if (before.startsWith('FOR ')) return [before.includes(' TO ') ? 'STEP' : 'TO'];
  return before.startsWith('ON ') ? ['GOTO', 'GOSUB'] : /^(DRAW|CHAIN) /.test(before) ? ['WITH'] : ['ELSE'];
}

function operands(context: Context, before: string): CompletionItem[] {
  const results = ['math', 'number', 'real', 'integer', 'string', ...(before.startsWith('MAT ') ? ['matrix', 'transform'] : [])];
  const modifiers = /^(MAT )?PRINT $/.test(before) ? ['USING'] : /INPUT $/.test(before) ? ['PROMPT', 'TIMEOUT', 'ELAPSED'] : [];
  return [...names(context, ({ kind }) => !['sub', 'picture', 'paract'].includes(kind)), ...functions(context, results), ...words(modifiers)];
}

function words(labels: readonly string[], rank = '2'): CompletionItem[] {
  return labels.map((label) => ({ label, kind: CompletionItemKind.Keyword, sortText: rank + label }));
}

function closers(document: Document, line: Line): string[] {
  // The line itself may seem to close something else: a half-typed END IF is the END of the program.
  const previous = line.offset > 0 ? document.lineAt(line.offset - 1) : undefined;
  return closingLines(previous && structuresAround(document, previous).findLast(({ closing }) => closing !== previous));
}

function snippets(): CompletionItem[] {
  return blockSnippets.map(({ label, body }) => ({
    label, insertText: body, filterText: label.split(' ')[0], sortText: `1${label}`,
    kind: CompletionItemKind.Snippet, insertTextFormat: InsertTextFormat.Snippet,
  }));
}

function nameItem(item: Visible, rank: string): CompletionItem {
  return {
    label: item.name,
    kind: isStorage(item) ? CompletionItemKind.Variable : CompletionItemKind.Function,
    detail: isStorage(item) ? declarationOf(item) : headingOf(item),
    sortText: rank + item.name,
  };
}

function names({ document, routine, offset }: Context, isWanted: (item: Visible) => boolean, rank = '1'): CompletionItem[] {
  const isBeingTyped = ({ span }: Visible): boolean => span.start <= offset && offset <= span.end;
  const modules = document.analysis.program.modules.map(({ name }) => ({ label: name, kind: CompletionItemKind.Module, sortText: `3${name}` }));
  const visible = visibleIn(document, routine).filter((item) => isWanted(item) && !(isBeingTyped(item) && document.occurrencesOf(item).length === 1));
  return [...visible.map((item) => nameItem(item, rank)), ...modules];
}

function members({ document: { analysis: { program } } }: Context, name: string): CompletionItem[] {
  return program.modules.filter((module) => keyOf(module.name) === name).flatMap(({ unit }) => unit.exported).map((item) => nameItem(item, '1'));
}

function isAllowed({ document: { analysis: { dialect } } }: Context, { module }: Entry): boolean {
  if (dialect.severities['beyond-minimal']) return module === 'minimal';
  // Nobody should be led to write True BASIC's words in a new program.
  if (module === 'true-basic') return false;
  return module !== 'addition' || !isStrict(dialect);
}

function entryItem(entry: Entry, label: string): CompletionItem {
  const kind = entry.kind === 'function' ? CompletionItemKind.Function : CompletionItemKind.Keyword;
  return { label, kind, detail: entry.syntax.split('\n')[0], sortText: `2${label}`, data: `${entry.kind} ${entry.name}` };
}

/** The statements that start with some words, by the rest of their names. */
function statements(context: Context, start: string): CompletionItem[] {
  return entries.filter((entry) => entry.kind === 'statement' && entry.name.startsWith(start) && isAllowed(context, entry))
    .map((entry) => entryItem(entry, entry.name.slice(start.length)));
}

function functions(context: Context, results: readonly string[]): CompletionItem[] {
  const { arithmetic } = context.routine.unit.options;
  return entries.filter((entry) => entry.kind === 'function' && results.includes(entry.result) && (entry.arithmetics?.includes(arithmetic) ?? true))
    .filter((entry) => isAllowed(context, entry)).map((entry) => entryItem(entry, entry.name));
}

function options(start: string, locale: Locale): CompletionItem[] {
  return Object.entries(optionHelp).filter(([name]) => name.startsWith(start))
    .map(([name, help]) => ({ label: name.slice(start.length), kind: CompletionItemKind.EnumMember, documentation: help?.[locale] }));
}

function lineNumbers({ document, routine }: Context, justData: boolean): CompletionItem[] {
  const { span, endSpan = { start: document.file.end } } = routine;
  return document.analysis.lines
    .filter(({ number, offset, statement }) => number && offset >= span.start && offset <= endSpan.start && (!justData || statement?.kind === 'data'))
    .map(({ number, text }) => {
      const label = String(number?.value);
      return { label, kind: CompletionItemKind.Reference, detail: text.slice(number?.end).trim(), sortText: label.padStart(9, '0') };
    });
}

/** Help is added when an item is shown, which keeps the list small. */
export function resolveCompletion(item: CompletionItem, locale: Locale): CompletionItem {
  const entry = entries.find(({ kind, name }) => `${kind} ${name}` === item.data);
  return entry ? { ...item, documentation: { kind: 'markdown', value: describeEntry(entry, locale) } } : item;
}
