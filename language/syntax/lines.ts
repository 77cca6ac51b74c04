import type { SourceFile } from '../source/sources';
import type { Span } from '../source/span';
import { brokenLine } from './broken-line';
import type { LineParser } from './line-parser';
import type { Branch, LineSyntax } from './tree';

/** A logical line in its place: a physical line and those that continue it. */
export interface Line extends LineSyntax {
  readonly file: SourceFile;
  /** Its first physical line, counting from 0. */
  readonly index: number;
  readonly offset: number;
  readonly text: string;
}

/** Words, numbers, symbols and line ends. Each takes some hundreds of bytes to check, and Node must not run out. */
export const maxPieces = 3_000_000;

export function hasTooManyPieces(text: string): boolean {
  if (text.length <= maxPieces) return false;
  const piece = /"[^"\r\n]*"?|![^\r\n]*|[\w.$\u0080-\uFFFF]+|\r\n|[^ \t]/g;
  let count = 0;
  while (count <= maxPieces && piece.test(text)) count++;
  return count > maxPieces;
}

export function parseLines(parser: LineParser, file: SourceFile): Line[] {
  const { text } = file;
  if (hasTooManyPieces(text)) return [{ ...brokenLine(text, { start: 0, end: 1 }, [], true), file, index: 0, offset: file.base, text }];
  const starts: number[] = [];
  const texts: string[] = [];
  file.lines.forEach((physical, index) => {
    if (index > 0 && /^\s*&/.test(physical) && file.lines[index - 1].includes('&')) {
      const start = file.lineStarts[starts[starts.length - 1]];
      texts[texts.length - 1] = file.text.slice(start - file.base, file.lineStarts[index] + physical.length - file.base);
    } else {
      starts.push(index);
      // Old editors end a file with Ctrl-Z.
      texts.push(physical.endsWith('\x1a') ? physical.slice(0, physical.indexOf('\x1a')) : physical);
    }
  });
  return parser.parse(texts).map(({ number, statement, tokens }, position) => {
    const index = starts[position];
    for (let physical = index; physical < (starts[position + 1] ?? file.lines.length); physical++) {
      file.lineNumbers[physical] = number?.value;
    }
    return { number, statement, tokens, file, index, offset: file.lineStarts[index], text: texts[position] };
  });
}

/** Places a span of a line's syntax in the program. */
export function absolute(line: Line, { start, end }: Span): Span {
  return { start: line.offset + start, end: line.offset + end };
}

/** The statement, or the whole line if it has none. */
export function contentSpan(line: Line): Span {
  return absolute(line, line.statement ?? { start: 0, end: line.text.length });
}

/** What a line does: its statement, or what stands after the THEN and ELSE of that. */
export function actionsOn(line: Line): Branch[] {
  return line.statement ? withinBranches(line.statement) : [];
}

function withinBranches(node: Branch): Branch[] {
  const branches = node.kind === 'if' ? [node.then, node.otherwise] : node.kind === 'on' ? [node.otherwise] : undefined;
  return branches?.flatMap((branch) => (branch ? withinBranches(branch) : [])) ?? [node];
}
