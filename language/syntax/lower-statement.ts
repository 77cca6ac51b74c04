import { lowerCommand } from './lower-command';
import {
  isOperand, lowerArguments, lowerChannel, lowerExpression, lowerLineNumber, lowerReference, unquote,
} from './lower-expression';
import {
  childOfType, childrenOfType, field, leadingKeywords, nameOf, type ParseNode, phraseOf, requiredField, spanOf,
} from './parse-node';
import type {
  ArgumentList, Branch, Declared, Expression, Heading, LoopTest, Name, Option, ProcedureKind, Size, Statement,
} from './tree';

export function lowerStatement(node: ParseNode): Statement {
  const span = spanOf(node);
  const expression = (name: string): Expression => lowerExpression(requiredField(node, name));
  const keywords = (): string => phraseOf(leadingKeywords(node));
  switch (node.type) {
    case 'remark':
      return { kind: 'remark', ...span };
    case 'let_statement': {
      const targets = node.children.filter((child) => child.field === 'target').map(lowerReference);
      return { kind: 'let', ...span, targets, value: expression('value'), hasKeyword: node.children[0].type === 'LET' };
    }
    case 'mat_statement':
      return { kind: 'mat', ...span, target: expression('target'), value: expression('value') };
    case 'if_statement':
      return {
        kind: 'if', ...span, condition: expression('condition'),
        then: lowerBranch(requiredField(node, 'consequence')), otherwise: optional(node, 'alternative', lowerBranch),
      };
    case 'on_statement':
      return {
        kind: 'on', ...span, index: expression('index'), gosub: isGosub(node),
        targets: childrenOfType(node, 'line_number').map(lowerLineNumber), otherwise: optional(node, 'alternative', lowerStatement),
      };
    case 'jump_statement':
      return { kind: 'jump', ...span, gosub: isGosub(node), target: lowerLineNumber(node.children[node.children.length - 1]) };
    case 'exit_statement':
      return { kind: 'exit', ...span, what: node.children[1].type };
    case 'call_statement':
      return { kind: 'call', ...span, name: declaredName(node), list: argumentsOf(node) };
    case 'draw_statement':
      return {
        kind: 'draw', ...span, name: declaredName(node), list: argumentsOf(node),
        transform: optional(node, 'transform', lowerExpression),
      };
    case 'chain_statement':
      return { kind: 'chain', ...span, program: expression('program'), list: argumentsOf(node) };
    case 'if_line':
      return { kind: 'if-line', ...span, condition: expression('condition') };
    case 'elseif_line':
      return { kind: 'elseif', ...span, condition: expression('condition') };
    case 'else_line':
      return { kind: 'else', ...span };
    case 'select_line':
      return { kind: 'select', ...span, value: lowerExpression(node.children[2]) };
    case 'case_line':
      return { kind: 'case', ...span, items: node.children.filter(isOperand).map(lowerExpression) };
    case 'for_line':
      return {
        kind: 'for', ...span, variable: nameOf(requiredField(node, 'variable')),
        from: expression('from'), to: expression('to'), step: optional(node, 'step', lowerExpression),
      };
    case 'next_line':
      return { kind: 'next', ...span, variable: optional(node, 'variable', nameOf) };
    case 'do_line':
      return { kind: 'do', ...span, test: loopTest(node) };
    case 'loop_line':
      return { kind: 'loop', ...span, test: loopTest(node) };
    case 'when_line':
      return { kind: 'when', ...span, handler: optional(node, 'name', nameOf) };
    case 'use_line':
      return { kind: 'use', ...span };
    case 'handler_line':
      return { kind: 'handler', ...span, name: declaredName(node) };
    case 'module_line':
      return { kind: 'module', ...span, name: declaredName(node) };
    case 'end_line':
      return { kind: 'end', ...span, what: node.children[1]?.type ?? '' };
    case 'program_line':
      return { kind: 'program', ...heading(node) };
    case 'procedure_line': {
      const external = node.children[0].type === 'EXTERNAL';
      const type = node.children[external ? 1 : 0].type as ProcedureKind;
      return { kind: 'procedure', ...heading(node), type, external, callback: childOfType(node, 'CALLBACK') !== undefined };
    }
    case 'def_statement':
      return { kind: 'def', ...heading(node), value: expression('value') };
    case 'option_statement':
      return { kind: 'option', ...span, forModule: keywords() !== 'OPTION', options: childrenOfType(node, 'option').map(lowerOption) };
    case 'declare_statement':
      return { kind: 'declare', ...span, keywords: keywords(), size: sizeOf(node), items: declaredItems(node) };
    case 'data_statement': {
      const items = node.children.filter(isOperand).map(({ start, end, type, text }) =>
        ({ start, end, quoted: type === 'string', text: type === 'string' ? unquote(text) : text }));
      return { kind: 'data', ...span, items };
    }
    case 'image_line':
      return { kind: 'image', ...span, text: childOfType(node, 'image_text')?.text.trimEnd() ?? '' };
    default:
      return lowerCommand(node);
  }
}

function optional<Lowered>(node: ParseNode, name: string, lower: (child: ParseNode) => Lowered): Lowered | undefined {
  const child = field(node, name);
  return child && lower(child);
}

function lowerBranch(node: ParseNode): Branch {
  return node.type === 'line_number' ? lowerLineNumber(node) : lowerStatement(node);
}

function isGosub(node: ParseNode): boolean {
  return node.children.some(({ type }) => type === 'GOSUB' || type === 'SUB');
}

function loopTest(node: ParseNode): LoopTest | undefined {
  return optional(node, 'condition', (test) => ({ until: node.children[1].type === 'UNTIL', condition: lowerExpression(test) }));
}

function declaredName(node: ParseNode): Name {
  return nameOf(requiredField(node, 'name'));
}

function argumentsOf(node: ParseNode): ArgumentList | undefined {
  const list = childOfType(node, 'arguments');
  return list && lowerArguments(list);
}

function sizeOf(node: ParseNode): Size | undefined {
  const size = childOfType(node, 'size');
  return size && { ...spanOf(size), text: size.children[1].text };
}

function declaredItems(node: ParseNode): Declared[] {
  return node.children.flatMap((child): Declared[] => {
    if (child.type === 'channel') return [lowerChannel(child)];
    if (child.type !== 'declarator') return [];
    return [{ kind: 'declarator', ...spanOf(child), name: declaredName(child), list: argumentsOf(child), size: sizeOf(child) }];
  });
}

function heading(node: ParseNode): Heading {
  const list = childOfType(node, 'parameters');
  const parameters = list && { ...spanOf(list), items: declaredItems(list) };
  return { ...spanOf(node), name: declaredName(node), size: sizeOf(node), parameters };
}

function lowerOption(node: ParseNode): Option {
  const [name, value] = node.children;
  return { ...spanOf(node), name: name.type, value: value.text.toUpperCase(), size: sizeOf(node) };
}
