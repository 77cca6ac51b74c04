import { LSPErrorCodes, type Position, type Range, ResponseError, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import type { Analysis } from '../../language/analyze';
import { isBuiltIn, isLineLabel, isRoutine, type Occurrence } from '../../language/checker/referents';
import { applyEdits } from '../../language/editing/edits';
import { editingMessages } from '../../language/messages/editing';
import type { Text } from '../../language/messages/text';
import type { SourceFile } from '../../language/source/sources';
import type { Document } from '../document';
import type { Workspace } from '../workspace';
import { distinctLocations, type Sighting, sightingsOf } from './references';

function refuse(document: Document, reason: Text): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason[document.locale]);
}

function renamableAt(document: Document, position: Position): Occurrence {
  const occurrence = document.occurrenceAt(document.offsetAt(position));
  const isUnnamedMain = occurrence && isRoutine(occurrence.referent) && occurrence.referent.name === '';
  return occurrence && !isBuiltIn(occurrence.referent) && !isUnnamedMain ? occurrence : refuse(document, editingMessages.cannotRename());
}

export function prepareRename(document: Document, position: Position): Range {
  return document.rangeOf(renamableAt(document, position));
}

export function rename(workspace: Workspace, document: Document, position: Position, wanted: string): WorkspaceEdit {
  const occurrence = renamableAt(document, position);
  const isString = document.analysis.sources.textOf(occurrence).endsWith('$');
  const name = isString && !wanted.endsWith('$') ? `${wanted.trim()}$` : wanted.trim();
  const sightings = sightingsOf(workspace, document, occurrence.referent);
  const isOneWord = isLineLabel(occurrence.referent) ? /^\d+$/.test(name) : /^[\p{L}\p{N}_]+\$?$/u.test(name);
  if (!isOneWord || isString !== name.endsWith('$') || !sightings.every((sighting) => keepsMeaning(workspace, sighting, name))) {
    refuse(document, editingMessages.badName(name));
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const { uri, range } of distinctLocations(sightings, () => true)) (changes[uri] ??= []).push({ range, newText: name });
  return { changes };
}

/** Tries the change out: it must bring no new error, and every mention must mean what it meant. */
function keepsMeaning(workspace: Workspace, { document, referent }: Sighting, name: string): boolean {
  const mentions = document.occurrencesOf(referent);
  const renamed = ({ text, base, end }: SourceFile): string => applyEdits(text, mentions
    .filter(({ start }) => start >= base && start <= end)
    .map((mention) => ({ span: { start: mention.start - base, end: mention.end - base }, text: name })));
  const { analysis } = workspace.check(document.uri, renamed(document.file), {
    readLibrary(library, fromPath) {
      const path = workspace.readLibrary(library, fromPath)?.path;
      const file = document.analysis.sources.files.find((candidate) => candidate.path === path);
      return file && { path: file.path, text: renamed(file) };
    },
  });
  const errors = ({ diagnostics }: Analysis): number => diagnostics.filter(({ severity }) => severity === 'error').length;
  return errors(analysis) <= errors(document.analysis) && grouping(analysis) === grouping(document.analysis);
}

/** For each mention, which thing it is of. */
function grouping({ occurrences }: Analysis): string {
  const numbers = new Map<unknown, number>();
  return occurrences.map(({ referent }) => numbers.get(referent) ?? numbers.set(referent, numbers.size).size - 1).join();
}
