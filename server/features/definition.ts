import type { Location, Position } from 'vscode-languageserver';
import type { Document } from '../document';

export function definition(document: Document, position: Position): Location | null {
  const occurrence = document.occurrenceAt(document.offsetAt(position));
  const target = occurrence && document.definitionOf(occurrence.referent);
  return target ? document.locationOf(target) : null;
}
