import { type DocumentHighlight, DocumentHighlightKind, type Location, type Position } from 'vscode-languageserver';
import { isBuiltIn, isRoutine, isStorage, type Occurrence, type Referent } from '../../language/checker/referents';
import { keyOf } from '../../language/syntax/parse-node';
import type { Document } from '../document';
import type { Workspace } from '../workspace';

/** One thing, as it is known in one program. */
export interface Sighting {
  readonly document: Document;
  readonly referent: Referent;
}

/** Finds a thing in every program that has it: what a library defines belongs to each program that MERGEs it. */
export function sightingsOf(workspace: Workspace, document: Document, referent: Referent): Sighting[] {
  const own = { document, referent };
  const defined = document.definitionOf(referent);
  const isMember = isStorage(referent) ? referent.owner.kind === 'module' : isRoutine(referent) && !referent.parent;
  if (!defined || !isMember) return [own];
  const home = document.analysis.sources.fileAt(defined.start);
  const key = keyOf(document.analysis.sources.textOf(defined));
  const others = workspace.index.files(home.path).filter(({ path, text }) =>
    path !== document.file.path && /\bMERGE\b/i.test(text) && keyOf(text).includes(key));
  return [own, ...others.flatMap((source) => {
    const other = workspace.documentOf(source);
    const file = other.analysis.sources.files.find(({ path }) => path === home.path);
    const found = file && other.occurrenceAt(defined.start - home.base + file.base);
    return found ? [{ document: other, referent: found.referent }] : [];
  })];
}

/** A place in a library is seen from each of its programs, and is listed once. */
export function distinctLocations(sightings: readonly Sighting[], isWanted: (occurrence: Occurrence) => boolean): Location[] {
  const locations = sightings.flatMap(({ document, referent }) =>
    document.occurrencesOf(referent).filter(isWanted).map((occurrence) => document.locationOf(occurrence)));
  return [...new Map(locations.map((location) => [JSON.stringify(location), location])).values()];
}

export function references(workspace: Workspace, document: Document, position: Position, withDeclaration: boolean): Location[] {
  const occurrence = document.occurrenceAt(document.offsetAt(position));
  const sightings = occurrence ? sightingsOf(workspace, document, occurrence.referent) : [];
  return distinctLocations(sightings, ({ role }) => withDeclaration || (role !== 'definition' && role !== 'declaration'));
}

export function highlights(document: Document, position: Position): DocumentHighlight[] {
  const referent = document.occurrenceAt(document.offsetAt(position))?.referent;
  if (!referent || (isBuiltIn(referent) && referent.kind === 'statement')) return [];
  return document.occurrencesOf(referent).filter((occurrence) => document.holds(occurrence)).map((occurrence) => ({
    range: document.rangeOf(occurrence),
    kind: occurrence.role === 'read' ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
  }));
}
