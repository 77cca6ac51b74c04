import { childOfType, childrenOfType, leadingKeywords, nameOf, type ParseNode, phraseOf, spanOf } from './parse-node';
import type { ArgumentList, ChannelNumber, Expression, Item, LineNumber, Reference, Size } from './tree';

/** Whether a node is an operand, and not a keyword or punctuation. */
export function isOperand(node: ParseNode): boolean {
  return node.type[0] >= 'a' && node.type[0] <= 'z';
}

export function lowerExpression(node: ParseNode): Expression {
  const { start, end, children } = node;
  switch (node.type) {
    case 'number':
      return { kind: 'number', start, end, text: node.text };
    case 'string':
      return { kind: 'string', start, end, value: unquote(node.text) };
    case 'line_number':
      return lowerLineNumber(node);
    case 'reference':
      return lowerReference(node);
    case 'unary_expression':
      return { kind: 'unary', start, end, operator: children[0].type, operand: lowerExpression(children[1]) };
    case 'binary_expression': {
      const [left, operator, right] = children;
      return {
        kind: 'binary', start, end, operator: operator.type, operatorSpan: spanOf(operator),
        left: lowerExpression(left), right: lowerExpression(right),
      };
    }
    case 'parenthesized_expression':
      return { kind: 'parenthesized', start, end, inner: lowerExpression(children[1]) };
    case 'substring_expression':
      return { kind: 'substring', start, end, inner: lowerExpression(children[0]), brackets: lowerArguments(children[1]) };
    case 'state_test': {
      const key = children[0].text.toUpperCase().replace(/\s*#|\s+/, (gap) => (gap.endsWith('#') ? ' #' : ' '));
      return { kind: 'state-test', start, end, name: { ...nameOf(children[0]), key }, channel: children[1] && lowerExpression(children[1]) };
    }
    case 'vector':
      return { kind: 'vector', start, end, items: children.filter(isOperand).map(lowerExpression) };
    case 'range':
    case 'slice':
      return { kind: node.type, start, end, from: lowerExpression(children[0]), to: lowerExpression(children[2]) };
    case 'case_test':
      return { kind: 'case-test', start, end, operator: children[1].type, value: lowerExpression(children[2]) };
    case 'channel':
      return lowerChannel(node);
    case 'any_size':
      return { kind: 'any-size', start, end };
    case 'exit_statement':
      return { kind: 'keyword', start, end, word: phraseOf(leadingKeywords(node)) };
    case 'keyword_value':
      return { kind: 'keyword', start, end, word: (children[0] ?? node).text.toUpperCase().replace(/\s+/g, ' ') };
    default:
      throw new Error(`The grammar has an operand that is not lowered: ${node.type}`);
  }
}

export function unquote(text: string): string {
  return text.slice(1, -1).replaceAll('""', '"');
}

export function lowerLineNumber({ start, end, text }: ParseNode): LineNumber {
  return { kind: 'line-number', start, end, value: Number(text) };
}

export function lowerChannel({ start, end, children }: ParseNode): ChannelNumber {
  return { kind: 'channel', start, end, number: lowerExpression(children[1]) };
}

export function lowerReference(node: ParseNode): Reference {
  const lists = childrenOfType(node, 'arguments').map(lowerArguments);
  return { kind: 'reference', start: node.start, end: node.end, name: nameOf(node.children[0]), lists };
}

function lowerArguments(node: ParseNode): ArgumentList {
  const items: Expression[] = [];
  node.children.forEach((child, index) => {
    if (isOperand(child)) items.push(lowerExpression(child));
    else if (index > 0 && !isOperand(node.children[index - 1])) items.push({ kind: 'empty', start: child.start, end: child.end });
  });
  return { start: node.start, end: node.end, items };
}

/** The operands among some nodes, with the commas and semicolons between them. */
export function lowerItems(nodes: readonly ParseNode[]): Item[] {
  return nodes.flatMap((node): Item[] => {
    if (node.type === ',' || node.type === ';') return [{ kind: 'separator', start: node.start, end: node.end, text: node.type }];
    return isOperand(node) ? [lowerExpression(node)] : [];
  });
}

export function argumentsOf(node: ParseNode): ArgumentList | undefined {
  const list = childOfType(node, 'arguments');
  return list && lowerArguments(list);
}

export function sizeOf(node: ParseNode): Size | undefined {
  const size = childOfType(node, 'size');
  return size && { ...spanOf(size), text: size.children[1].text };
}
