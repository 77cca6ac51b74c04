import type { Node, Parser, Tree } from 'web-tree-sitter';
import type { Span } from '../source/span';
import { tokenKind } from './parse-node';
import type { LineNumber, LineSyntax, Token } from './tree';

/** Finds where a line stops making sense, by parsing it alone. */
export function lowerBrokenLine(parser: Parser, text: string, parse: () => Tree): LineSyntax {
  const { tree, row, column } = parseUntilError(parser, parse);
  try {
    const rowStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((lineEnd) => lineEnd.index + lineEnd[0].length)];
    const sound = Math.min(text.length, (rowStarts[row] ?? text.length) + column);
    const tokens = tokensBefore(tree.rootNode, sound);
    const [, gap, culprit] = /^(\s*)("[^"\r\n]*"?|[\w$]+|[<=>]+|.?)/u.exec(text.slice(sound)) as RegExpExecArray;
    const start = culprit ? sound + gap.length : (tokens.findLast(({ kind }) => kind !== 'comment')?.end ?? 0);
    return brokenLine(text, { start, end: start + culprit.length }, tokens);
  } finally {
    tree.delete();
  }
}

export function brokenLine(text: string, fault: Span, tokens: Token[], tooDeep = false): LineSyntax {
  const [lead, indent, digits] = /^(\s*)(\d*)\s*/.exec(text) as RegExpExecArray;
  const number: LineNumber | undefined = digits
    ? { kind: 'line-number', start: indent.length, end: indent.length + digits.length, value: Number(digits) }
    : undefined;
  const end = Math.max(lead.length, text.trimEnd().length);
  return { number, statement: { kind: 'broken', start: lead.length, end, fault, tooDeep }, tokens };
}

/** An ERROR node also covers sound tokens around the fault. The parser's log has the exact place. */
function parseUntilError(parser: Parser, parse: () => Tree): { tree: Tree; row: number; column: number } {
  let reached = { row: 0, column: 0 };
  let recovering = false;
  parser.setLogger((message) => {
    recovering ||= /^(resume|recover|skip_unrecognized)/.test(message);
    const step = recovering ? null : /^process .*row:(\d+), col:(\d+)/.exec(message);
    // The log counts bytes of UTF-16.
    if (step) reached = { row: Number(step[1]), column: Number(step[2]) / 2 };
  });
  try {
    return { tree: parse(), ...reached };
  } finally {
    parser.setLogger(null);
  }
}

function tokensBefore(root: Node, end: number): Token[] {
  const tokens: Token[] = [];
  const pending = [root];
  for (let node = pending.pop(); node && node.startIndex < end; node = pending.pop()) {
    if (node.childCount === 0 && !node.isMissing) tokens.push({ kind: tokenKind(node.type), start: node.startIndex, end: node.endIndex });
    for (const child of [...node.children].reverse()) pending.push(child);
  }
  return tokens;
}
