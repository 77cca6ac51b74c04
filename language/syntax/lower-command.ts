import { lowerChannel, lowerItems } from './lower-expression';
import { childOfType, childrenOfType, leadingKeywords, type ParseNode, phraseOf } from './parse-node';
import type { Clause, Command } from './tree';

export function lowerCommand(node: ParseNode): Command {
  const keywords = leadingKeywords(node);
  const nameEnd = keywords.at(-1) ?? node.children[0] ?? node;
  const channel = childOfType(node, 'channel');
  const divider = node.children.findLast((child) => child.type === ':' || child.type === ';');
  return {
    kind: 'command',
    start: node.start,
    end: node.end,
    name: keywords.length > 0 ? phraseOf(keywords) : nameEnd.text.toUpperCase(),
    nameSpan: { start: node.start, end: nameEnd.end },
    channel: channel && lowerChannel(channel),
    clauses: childrenOfType(node, 'clause').map(lowerClause),
    items: lowerItems(childOfType(node, 'operands')?.children ?? childrenOfType(node, 'line_number')),
    divider: divider && { start: divider.start, end: divider.end, text: divider.type },
  };
}

function lowerClause(node: ParseNode): Clause {
  const parts = node.children[0].type === ',' ? node.children.slice(1) : node.children;
  return {
    start: parts[0].start,
    end: node.end,
    keyword: parts[0].type === '(' ? '(' : phraseOf(leadingKeywords(node)),
    relation: parts.find((part) => ['=', '>', '>=', '=>'].includes(part.type))?.type,
    items: lowerItems(parts),
  };
}
