import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver';
import { initialColors, namedIndices } from '../../language/catalogue/colors';
import { constantOf } from '../../language/checker/expressions';
import { absolute, actionsOn, type Line } from '../../language/syntax/lines';
import { type Command, isExpression } from '../../language/syntax/tree';
import type { Document } from '../document';

const colorOf = (packed: number): Color => ({ red: (packed & 255) / 255, green: ((packed >> 8) & 255) / 255, blue: (packed >> 16) / 255, alpha: 1 });
const palette = initialColors().map(colorOf);

function colorCommands(line: Line): Command[] {
  return actionsOn(line).filter((node) => node.kind === 'command').filter(({ name }) => /^SET .*COLOR/.test(name));
}

/** A swatch for each constant colour. An index that the program mixes anew, or might, gets none. */
export function documentColors(document: Document): ColorInformation[] {
  const commands = document.analysis.lines.flatMap((line) => colorCommands(line).map((command): [Line, Command] => [line, command]));
  const mixed = commands.filter(([, { name }]) => name === 'SET COLOR MIX').map(([, { clauses }]) => clauses[0].items.filter(isExpression).map(constantOf)[0]);
  const isUncertain = mixed.includes(undefined) || commands.some(([, { name }]) => name === 'SET COLOR MODE');
  return commands.flatMap(([line, { name, items }]): ColorInformation[] => {
    const operands = items.filter(isExpression);
    const [first] = operands;
    const range = document.rangeOf(absolute(line, { start: first.start, end: operands[operands.length - 1].end }));
    if (name === 'SET COLOR MIX') {
      const [red = -1, green = -1, blue = -1] = operands.map(constantOf);
      return [red, green, blue].every((level) => level >= 0 && level <= 1) ? [{ range, color: { red, green, blue, alpha: 1 } }] : [];
    }
    const index = first.kind === 'string' ? namedIndices.get(first.value.toUpperCase()) : constantOf(first);
    return index !== undefined && index in palette && !isUncertain && !mixed.includes(index) ? [{ range, color: palette[index] }] : [];
  });
}

/** Three intensities where there were three, and otherwise the nearest index. */
export function colorPresentations(document: Document, { red, green, blue }: Color, range: Range): ColorPresentation[] {
  const written = document.analysis.sources.textOf({ start: document.offsetAt(range.start), end: document.offsetAt(range.end) });
  if (written.includes(',')) return [{ label: [red, green, blue].map((level) => String(Number(level.toFixed(3))).replace(/^0\./, '.')).join(', ') }];
  const distances = palette.map((color) => Math.hypot(color.red - red, color.green - green, color.blue - blue));
  return [{ label: String(distances.indexOf(Math.min(...distances))) }];
}
