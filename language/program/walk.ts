import type { Argument, BuiltinArgument, Condition, Expression } from './expressions';
import type { MatrixExpression } from './matrices';
import type { ArrayInput, MatrixAssignment, OutputItem, RecordSetter, Statement } from './statements';

export type Node =
  | Statement | Expression | Condition | MatrixExpression | Argument | NonNullable<BuiltinArgument>
  | OutputItem | ArrayInput | RecordSetter | MatrixAssignment['target'];

/** Fields that point at a declaration, and not at a part of the node. */
const links = new Set(['variable', 'array', 'routine', 'handler', 'label', 'entry', 'form', 'selector', 'port', 'span', 'endSpan']);

/** Visits every node, each before its parts. It enters neither the procedures nor the handlers that nodes refer to. */
export function walk(root: Node | readonly Node[], visit: (node: Node) => void): void {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop() as Record<string, unknown>;
    if (typeof value.kind === 'string') visit(value as unknown as Node);
    const keys = Object.keys(value);
    for (let index = keys.length - 1; index >= 0; index--) {
      const part = value[keys[index]];
      if (typeof part === 'object' && part !== null && !links.has(keys[index])) pending.push(part);
    }
  }
}

export function contains(root: Node | readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
  });
  return found;
}
