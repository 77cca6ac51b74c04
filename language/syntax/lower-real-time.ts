import { argumentsOf, lowerExpression, lowerReference, sizeOf, unquote } from './lower-expression';
import { childOfType, childrenOfType, leadingKeywords, nameOf, type ParseNode, requiredField, spanOf } from './parse-node';
import type { Count, Expression, PortKeyword, RealTimeLine } from './tree';

/** `undefined` for any other line. */
export function lowerRealTimeLine(node: ParseNode): RealTimeLine | undefined {
  const span = spanOf(node);
  switch (node.type) {
    case 'paract_line':
      return { kind: 'paract', ...span, name: nameOf(requiredField(node, 'name')), urgency: countOf(node) };
    case 'seize_line':
      return { kind: 'seize', ...span, items: childrenOfType(node, 'reference').map(lowerReference), timeout: timeoutOf(node) };
    case 'port_select_line':
      return { kind: 'port-select', ...span };
    case 'port_case_line': {
      const [, word, port] = node.children;
      const timeout = timeoutOf(node);
      return { kind: 'port-case', ...span, verb: timeout ? 'TIMEOUT' : word.type as 'SEND', operand: timeout ?? lowerReference(port) };
    }
    case 'real_time_declaration':
      return lowerDeclaration(node);
    default:
      return undefined;
  }
}

function lowerDeclaration(node: ParseNode): RealTimeLine {
  const keyword = leadingKeywords(node).at(-1)?.type;
  const declarator = childOfType(node, 'declarator');
  const name = nameOf(requiredField(declarator ?? node, 'name'));
  if (keyword === 'STRUCTURE') {
    const elements = childrenOfType(node, 'structure_element')
      .map((element) => ({ count: countOf(element), isString: childOfType(element, 'STRING') !== undefined, list: argumentsOf(element) }));
    return { kind: 'structure', ...spanOf(node), name, elements };
  }
  const [structure, binding] = [childOfType(node, 'identifier'), childOfType(node, 'string')];
  return {
    kind: 'port', ...spanOf(node), keyword: keyword as PortKeyword, name, list: declarator && argumentsOf(declarator),
    size: declarator && sizeOf(declarator),
    structure: declarator && structure && nameOf(structure), binding: binding && unquote(binding.text),
  };
}

function countOf(node: ParseNode): Count | undefined {
  const number = childOfType(node, 'number');
  return number && { ...spanOf(number), text: number.text };
}

function timeoutOf(node: ParseNode): Expression | undefined {
  const clause = childOfType(node, 'clause');
  return clause && lowerExpression(clause.children[1]);
}
