import type { LinkedEditingRanges, Position } from 'vscode-languageserver';
import { absolute } from '../../language/syntax/lines';
import type { Document } from '../document';
import { structuresAround } from '../scope';

/** The variable of a FOR and that of its NEXT change together. */
export function linkedEditing(document: Document, position: Position): LinkedEditingRanges | null {
  const offset = document.offsetAt(position);
  const loop = structuresAround(document, document.lineAt(offset)).at(-1);
  const names = [loop?.parts[0].head, loop?.closing].flatMap((line) => {
    const name = line?.statement?.kind === 'for' || line?.statement?.kind === 'next' ? line.statement.variable : undefined;
    return line && name ? [{ ...absolute(line, name), text: name.text }] : [];
  });
  const areLinked = names.length === 2 && names[0].text === names[1].text && names.some(({ start, end }) => start <= offset && offset <= end);
  return areLinked ? { ranges: names.map((name) => document.rangeOf(name)), wordPattern: '[^\\s=(),;:!]+' } : null;
}
