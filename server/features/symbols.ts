import { type DocumentSymbol, SymbolKind, type WorkspaceSymbol } from 'vscode-languageserver';
import type { Routine } from '../../language/program/symbols';
import type { Span } from '../../language/source/span';
import { keyOf } from '../../language/syntax/parse-node';
import { declarationOf, headingOf } from '../describe';
import type { Document } from '../document';
import type { Workspace } from '../workspace';
import { locate } from './definition';

const kinds: Readonly<Record<string, SymbolKind>> = {
  MODULE: SymbolKind.Module, DEF: SymbolKind.Function, FUNCTION: SymbolKind.Function, SUB: SymbolKind.Method, PICTURE: SymbolKind.Object,
  PARACT: SymbolKind.Namespace,
};

export function symbolKindOf({ kind }: Routine): SymbolKind {
  return kinds[kind.toUpperCase()] ?? SymbolKind.File;
}

/** From the start of a routine's first line to the end of its last. */
export function extentOf({ analysis: { sources } }: Document, { span, endSpan }: Routine): Span {
  const file = sources.fileAt(span.start);
  const index = file.lineIndexAt(span.start);
  return { start: file.lineStarts[index], end: Math.max(endSpan?.end ?? 0, file.lineStarts[index] + file.lines[index].length) };
}

export function documentSymbols(document: Document): DocumentSymbol[] {
  const { main, modules, externals } = document.analysis.program;
  const leaf = (name: string, kind: SymbolKind, span: Span, detail?: string): DocumentSymbol =>
    ({ name, kind, detail, range: document.rangeOf(span), selectionRange: document.rangeOf(span) });
  const contents = (routine: Routine): DocumentSymbol[] => [
    ...routine.variables.filter(({ origin }) => origin === 'implicit' || origin === 'declared')
      .map((item) => leaf(item.name, item.kind === 'array' ? SymbolKind.Array : SymbolKind.Variable, item.span, item.kind === 'array' ? declarationOf(item) : undefined)),
    ...routine.handlers.filter(({ name }) => name !== 'USE').map(({ name, span }) => leaf(name, SymbolKind.Event, span)),
    ...symbols([...routine.procedures, ...externals.filter(({ unit }) => unit.module === routine.unit)]),
  ];
  const symbols = (routines: readonly Routine[]): DocumentSymbol[] =>
    routines.filter(({ name, span }) => name !== '' && document.holds(span)).map((routine) => ({
      ...leaf(routine.name, symbolKindOf(routine), routine.span, headingOf(routine)),
      range: document.rangeOf(extentOf(document, routine)),
      children: contents(routine),
    }));
  const { structures, ports } = document.analysis.scope;
  const declared = [...structures.values(), ...[...ports.values()].filter(({ use }) => use !== 'SIGNAL' && use !== 'LOCK')]
    .map(({ kind, name, span }) => leaf(name, kind === 'port' ? SymbolKind.Interface : SymbolKind.Struct, span));
  return [...declared, ...contents(main), ...symbols([...modules, ...externals.filter(({ unit }) => !unit.module)])];
}

const maxWorkspaceSymbols = 1000;

/** The letters of the query must come in order, but need not be together. */
export function workspaceSymbols(workspace: Workspace, query: string): WorkspaceSymbol[] {
  const letters = [...keyOf(query)];
  const matches = (key: string): boolean => letters.reduce((from, letter) => (from < 0 ? from : key.indexOf(letter, from) + 1 || -1), 0) >= 0;
  return workspace.index.files().flatMap(({ definitions }) => definitions.filter(({ key }) => matches(key))).slice(0, maxWorkspaceSymbols)
    .map((found) => ({ name: found.name, kind: kinds[found.keyword], location: locate(workspace, found) }));
}
