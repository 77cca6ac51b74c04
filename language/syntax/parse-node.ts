import type { TreeCursor } from 'web-tree-sitter';
import type { Span } from '../source/span';
import type { Name, Token } from './tree';

/** Deeper than any real expression, and shallow enough for the recursive passes that follow. */
export const maxNesting = 1000;

/** The tree of a much longer line would not fit in the memory of the .wasm. */
export const maxLineLength = 1_000_000;

export class NestingTooDeep extends Error {}

/** A plain copy of a tree-sitter node, without comments and continuations. Each call into the .wasm is slow. */
export interface ParseNode extends Span {
  readonly type: string;
  readonly field: string | null;
  readonly text: string;
  readonly children: readonly ParseNode[];
}

const tokenKinds: Readonly<Record<string, Token['kind']>> = {
  identifier: 'name',
  number: 'number',
  line_number: 'line-number',
  string: 'string',
  comment: 'comment',
  remark: 'remark',
  continuation: 'continuation',
  keyword_value: 'keyword',
  else_line: 'keyword',
  use_line: 'keyword',
  unquoted_datum: 'text',
  image_text: 'text',
  foreign_text: 'text',
  rest_of_line: 'text',
};

/** Keywords are the node types in upper case. */
function isKeyword(type: string): boolean {
  return type[0] >= 'A' && type[0] <= 'Z';
}

export function tokenKind(type: string): Token['kind'] {
  return tokenKinds[type] ?? (isKeyword(type) ? 'keyword' : 'symbol');
}

/** Copies the line under the cursor, which starts at `offset` in the parsed text, and lists its tokens. */
export function copyLine(cursor: TreeCursor, text: string, offset: number): { root: ParseNode; tokens: Token[] } {
  const tokens: Token[] = [];

  function copy(depth: number): ParseNode {
    if (depth > maxNesting) throw new NestingTooDeep();
    const type = cursor.nodeType;
    const field = cursor.currentFieldName;
    const children: ParseNode[] = [];
    if (!cursor.gotoFirstChild()) {
      const start = cursor.startIndex - offset;
      const end = cursor.endIndex - offset;
      tokens.push({ kind: tokenKind(type), start, end });
      return { type, field, start, end, text: text.slice(start, end), children };
    }
    do {
      const child = copy(depth + 1);
      if (child.type !== 'comment' && child.type !== 'continuation') children.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return { type, field, start: children[0].start, end: children[children.length - 1].end, text: '', children };
  }

  return { root: copy(0), tokens };
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function field(node: ParseNode, name: string): ParseNode | undefined {
  return node.children.find((child) => child.field === name);
}

/** A field that the grammar always supplies. */
export function requiredField(node: ParseNode, name: string): ParseNode {
  return field(node, name) as ParseNode;
}

export function childOfType(node: ParseNode, type: string): ParseNode | undefined {
  return node.children.find((child) => child.type === type);
}

export function childrenOfType(node: ParseNode, type: string): ParseNode[] {
  return node.children.filter((child) => child.type === type);
}

/** The run of keywords that a node starts with, a leading comma aside. */
export function leadingKeywords(node: ParseNode): ParseNode[] {
  const first = node.children[0]?.type === ',' ? 1 : 0;
  const stop = node.children.findIndex((child, index) => index >= first && !isKeyword(child.type));
  return node.children.slice(first, stop < 0 ? undefined : stop);
}

export function phraseOf(keywords: readonly ParseNode[]): string {
  return keywords.map((keyword) => keyword.type).join(' ');
}

/** Only ASCII letters have case in a name, so θ and Θ are two variables. */
export function keyOf(name: string): string {
  return /^[\w.$]*$/.test(name) ? name.toUpperCase() : name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function nameOf({ start, end, text }: ParseNode): Name {
  return { start, end, text, key: keyOf(text) };
}
