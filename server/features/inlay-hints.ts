import { type InlayHint, InlayHintKind, type Range } from 'vscode-languageserver';
import { isRoutine } from '../../language/checker/referents';
import { editorMessages } from '../../language/messages/editor';
import type { Routine } from '../../language/program/symbols';
import { actionsOn, type Line } from '../../language/syntax/lines';
import type { StatementOf } from '../../language/syntax/tree';
import type { Document } from '../document';

/** Marks each argument that is passed by reference to a parameter which the procedure can change. */
export function inlayHints(document: Document, range: Range): InlayHint[] {
  const { occurrences } = document.analysis;
  const changed = new Set(occurrences.flatMap(({ role, referent }) => (role === 'write' || role === 'shared' ? [referent] : [])));
  const shared = new Set(occurrences.flatMap(({ role, end }) => (role === 'shared' ? [end] : [])));
  const routines = new Map(occurrences.flatMap(({ end, referent }): [number, Routine][] => (isRoutine(referent) ? [[end, referent]] : [])));
  return document.linesIn(range).flatMap((line) => callsOn(line).flatMap(({ name, list }) =>
    (list?.items ?? []).flatMap((argument, index): InlayHint[] => {
      const parameter = routines.get(line.offset + name.end)?.parameters[index];
      if (argument.kind !== 'reference' || !shared.has(line.offset + argument.name.end)) return [];
      if (!parameter || parameter.kind === 'channel' || !changed.has(parameter)) return [];
      return [{
        position: document.rangeOf({ start: line.offset + argument.start, end: line.offset + argument.start }).start,
        label: `${parameter.name} ⇄`,
        tooltip: editorMessages.canChange(name.text)[document.locale],
        kind: InlayHintKind.Parameter,
        paddingRight: true,
      }];
    })));
}

function callsOn(line: Line): StatementOf<'call' | 'draw'>[] {
  return actionsOn(line).flatMap((node) => (node.kind === 'call' || node.kind === 'draw' ? [node] : []));
}
