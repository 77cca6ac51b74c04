import path from 'node:path';
import type { CallHierarchyIncomingCall, CallHierarchyItem, CallHierarchyOutgoingCall, Position, Range } from 'vscode-languageserver';
import { isRoutine, type Occurrence, type Referent } from '../../language/checker/referents';
import { routinesOf } from '../../language/program/program';
import type { Routine } from '../../language/program/symbols';
import { headingOf } from '../describe';
import type { Document } from '../document';
import type { Workspace } from '../workspace';
import { sightingsOf } from './references';
import { extentOf, symbolKindOf } from './symbols';

/** Finds an item's routine again: the program in which it was seen, and its place among that program's routines. */
interface Handle {
  readonly uri: string;
  readonly index: number;
}

const isProcedure = (referent: Referent): referent is Routine => isRoutine(referent) && referent.kind !== 'module' && referent.kind !== 'main';

function itemOf(document: Document, routine: Routine): CallHierarchyItem {
  const { uri, range } = document.locationOf(extentOf(document, routine));
  const data: Handle = { uri: document.uri, index: routinesOf(document.analysis.program).indexOf(routine) };
  const name = routine.name || path.basename(document.file.path);
  const detail = routine.name ? headingOf(routine) : undefined;
  return { name, detail, kind: symbolKindOf(routine), uri, range, selectionRange: document.rangeOf(routine.span), data };
}

export function prepareCallHierarchy(document: Document, position: Position): CallHierarchyItem[] | null {
  const referent = document.occurrenceAt(document.offsetAt(position))?.referent;
  return referent && isProcedure(referent) ? [itemOf(document, referent)] : null;
}

function resolve(workspace: Workspace, { data }: CallHierarchyItem): { document: Document; routine: Routine } | undefined {
  const { uri, index } = data as Handle;
  const document = workspace.document(uri) ?? workspace.index.files().filter((file) => workspace.uriOf(file.path) === uri)
    .map((file) => workspace.documentOf(file)).at(0);
  const routine = document && routinesOf(document.analysis.program).at(index);
  return routine && { document, routine };
}

/** Every call in a program, with the routine that makes it. */
function callsIn(document: Document): { caller: Routine; callee: Routine; mention: Occurrence }[] {
  const routines = routinesOf(document.analysis.program).filter(({ kind }) => kind !== 'main').map((routine) => ({ routine, ...extentOf(document, routine) }));
  return document.analysis.occurrences.flatMap((mention) => {
    if (mention.role !== 'read' || !isProcedure(mention.referent)) return [];
    const caller = routines.findLast(({ start, end }) => start <= mention.start && mention.end <= end)?.routine;
    return [{ caller: caller ?? document.analysis.program.main, callee: mention.referent, mention }];
  });
}

function grouped(document: Document, calls: readonly (readonly [Routine, Occurrence])[]): [CallHierarchyItem, Range[]][] {
  const ranges = new Map<Routine, Range[]>();
  for (const [routine, mention] of calls) ranges.set(routine, [...ranges.get(routine) ?? [], document.rangeOf(mention)]);
  return [...ranges].map(([routine, found]) => [itemOf(document, routine), found]);
}

export function incomingCalls(workspace: Workspace, item: CallHierarchyItem): CallHierarchyIncomingCall[] {
  const found = resolve(workspace, item);
  const calls = (found ? sightingsOf(workspace, found.document, found.routine) : []).flatMap(({ document, referent }) =>
    grouped(document, callsIn(document).filter(({ callee }) => callee === referent).map(({ caller, mention }) => [caller, mention])));
  const distinct = new Map(calls.map(([from, fromRanges]) => [JSON.stringify([from.uri, from.selectionRange]), { from, fromRanges }]));
  return [...distinct.values()];
}

export function outgoingCalls(workspace: Workspace, item: CallHierarchyItem): CallHierarchyOutgoingCall[] {
  const found = resolve(workspace, item);
  if (!found) return [];
  const calls = callsIn(found.document).filter(({ caller }) => caller === found.routine);
  return grouped(found.document, calls.map(({ callee, mention }) => [callee, mention])).map(([to, fromRanges]) => ({ to, fromRanges }));
}
