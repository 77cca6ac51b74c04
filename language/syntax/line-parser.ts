import type { Node, Parser, Tree } from 'web-tree-sitter';
import { brokenLine, lowerBrokenLine } from './broken-line';
import { lowerLineNumber } from './lower-expression';
import { lowerStatement } from './lower-statement';
import { copyLine, maxLineLength, NestingTooDeep } from './parse-node';
import type { LineSyntax } from './tree';

/** Lines are parsed in batches, which bounds the memory of the .wasm however long a program is. */
const batchSize = 500;
const batchLength = 100_000;
const blank: LineSyntax = { tokens: [] };

/** Parses logical lines, and remembers recent ones by their text, so an edit costs just the lines that it changed. */
export class LineParser {
  private recent = new Map<string, LineSyntax>();
  private older = new Map<string, LineSyntax>();
  private capacity = 1000;

  constructor(private readonly parser: Parser) {}

  parse(lines: readonly string[]): LineSyntax[] {
    this.capacity = Math.max(this.capacity, 2 * lines.length);
    if (this.recent.size > this.capacity) [this.older, this.recent] = [this.recent, new Map()];
    const unknown = new Set<string>();
    for (const line of lines) {
      if (this.recent.has(line)) continue;
      const known = this.older.get(line);
      if (known) this.recent.set(detached(line), known);
      else unknown.add(line);
    }
    this.parseAll([...unknown].map(detached));
    return lines.map((line) => this.recent.get(line) as LineSyntax);
  }

  private parseAll(lines: readonly string[]): void {
    let batch: string[] = [];
    let length = 0;
    for (const line of lines) {
      if (line.length > maxLineLength) {
        this.recent.set(line, brokenLine(line, { start: 0, end: line.length }, [], true));
      } else if (batch.push(line) === batchSize || (length += line.length) > batchLength) {
        this.parseBatch(batch);
        [batch, length] = [[], 0];
      }
    }
    if (batch.length > 0) this.parseBatch(batch);
  }

  private parseBatch(lines: readonly string[]): void {
    const tree = this.treeOf(lines);
    try {
      const nodes = tree.rootNode.children;
      let next = 0;
      let offset = 0;
      for (const line of lines) {
        const end = offset + line.length + 1;
        const first = next;
        while (next < nodes.length && nodes[next].startIndex < end) next++;
        const spillsOver = (first > 0 && nodes[first - 1].endIndex > offset) || (next > 0 && nodes[next - 1].endIndex > end);
        const syntax = spillsOver ? undefined : lowerLine(nodes.slice(first, next), line, offset);
        this.recent.set(line, syntax ?? this.parseAlone(line));
        offset = end;
      }
    } finally {
      tree.delete();
    }
  }

  /** A broken line is parsed again alone, so that its neighbours have no say in the result. */
  private parseAlone(line: string): LineSyntax {
    const tree = this.treeOf([line]);
    try {
      return lowerLine(tree.rootNode.children, line, 0) ?? lowerBrokenLine(this.parser, line, () => this.treeOf([line]));
    } finally {
      tree.delete();
    }
  }

  private treeOf(lines: readonly string[]): Tree {
    return this.parser.parse(`${lines.join('\n').replace(/\r(?!\n)/g, '\n')}\n`) as Tree;
  }
}

/** A copy of a line that does not keep the whole text of its file alive, as a slice would. */
function detached(line: string): string {
  return ` ${line}`.slice(1);
}

/** Lowers the top-level nodes of one line, unless it is broken. */
function lowerLine(nodes: readonly Node[], text: string, offset: number): LineSyntax | undefined {
  if (nodes.length === 0) return text.trim() === '' ? blank : undefined;
  const [node] = nodes;
  if (nodes.length > 1 || node.hasError || (node.type !== 'line' && node.type !== 'comment')) return undefined;
  const cursor = node.walk();
  try {
    const { root, tokens } = copyLine(cursor, text, offset);
    const numbered = root.children[0]?.type === 'line_number';
    const content = root.children[numbered ? 1 : 0];
    return { number: numbered ? lowerLineNumber(root.children[0]) : undefined, statement: content && lowerStatement(content), tokens };
  } catch (error) {
    if (!(error instanceof NestingTooDeep)) throw error;
    return brokenLine(text, { start: 0, end: text.length }, [], true);
  } finally {
    cursor.delete();
  }
}
