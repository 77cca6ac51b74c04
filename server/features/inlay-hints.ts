import { type InlayHint, InlayHintKind, type Range } from 'vscode-languageserver';
import { editorMessages } from '../../language/messages/editor';
import type { Routine } from '../../language/program/symbols';
import type { Branch, StatementOf } from '../../language/syntax/tree';
import type { Document } from '../document';

/** Marks each argument that is passed by reference to a parameter which the procedure can change. */
export function inlayHints(document: Document, range: Range): InlayHint[] {
  const { occurrences } = document.analysis;
  const changed = new Set(occurrences.flatMap(({ role, referent }) => (role === 'write' || role === 'shared' ? [referent] : [])));
  const shared = new Set(occurrences.flatMap(({ role, end }) => (role === 'shared' ? [end] : [])));
  const routines = new Map(occurrences.flatMap(({ end, referent }): [number, Routine][] => ('unit' in referent ? [[end, referent]] : [])));
  return document.linesIn(range).flatMap(({ statement, offset }) => callsOf(statement).flatMap(({ name, list }) =>
    (list?.items ?? []).flatMap((argument, index): InlayHint[] => {
      const parameter = routines.get(offset + name.end)?.parameters[index];
      if (argument.kind !== 'reference' || !shared.has(offset + argument.name.end)) return [];
      if (!parameter || parameter.kind === 'channel' || !changed.has(parameter)) return [];
      return [{
        position: document.rangeOf({ start: offset + argument.start, end: offset + argument.start }).start,
        label: `${parameter.name} ⇄`,
        tooltip: editorMessages.canChange(name.text)[document.locale],
        kind: InlayHintKind.Parameter,
        paddingRight: true,
      }];
    })));
}

function callsOf(node: Branch | undefined): StatementOf<'call' | 'draw'>[] {
  if (node?.kind === 'if') return [...callsOf(node.then), ...callsOf(node.otherwise)];
  return node?.kind === 'call' || node?.kind === 'draw' ? [node] : [];
}
