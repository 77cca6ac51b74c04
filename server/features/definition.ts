import type { Location, Position, Range } from 'vscode-languageserver';
import { keyOf } from '../../language/syntax/parse-node';
import type { Document } from '../document';
import type { Workspace } from '../workspace';
import type { Definition } from '../workspace-index';
import { fileLinks } from './links';

const top: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export function definition(workspace: Workspace, document: Document, position: Position): Location[] {
  const offset = document.offsetAt(position);
  const occurrence = document.occurrenceAt(offset);
  if (occurrence) {
    const target = document.definitionOf(occurrence.referent);
    return target ? [document.locationOf(target)] : [];
  }
  const link = fileLinks(document).find(({ span }) => span.start <= offset && offset < span.end);
  if (link) return [{ uri: workspace.uriOf(link.path), range: top }];
  const line = document.lineAt(offset);
  const name = line.tokens.find(({ kind, start, end }) => kind === 'name' && line.offset + start <= offset && offset <= line.offset + end);
  return name ? externalsNamed(workspace, document, line.text.slice(name.start, name.end)).map((found) => locate(workspace, found)) : [];
}

/** The external procedures of that name in other files. */
export function externalsNamed(workspace: Workspace, { file }: Document, name: string, justLibraries = false): Definition[] {
  return workspace.index.files(file.path)
    .filter(({ path, isLibrary }) => path !== file.path && (isLibrary || !justLibraries))
    .flatMap(({ definitions }) => definitions.filter(({ key, isExternal }) => isExternal && key === keyOf(name).replace(/^.*\./, '')));
}

export function locate(workspace: Workspace, { path, name, line, column }: Definition): Location {
  return { uri: workspace.uriOf(path), range: { start: { line, character: column }, end: { line, character: column + name.length } } };
}
