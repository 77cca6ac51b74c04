import { lowerCommand } from './lower-command';
import {
  argumentsOf, isOperand, lowerChannel, lowerExpression, lowerLineNumber, lowerReference, sizeOf, unquote,
} from './lower-expression';
import { lowerRealTimeLine } from './lower-real-time';
import {
  childOfType, childrenOfType, field, leadingKeywords, nameOf, type ParseNode, phraseOf, requiredField, spanOf,
} from './parse-node';
import type {
  Branch, Declared, Expression, Heading, LoopTest, Name, Option, ProcedureKind, Statement,
} from './tree';

export function lowerStatement(node: ParseNode): Statement {
  const { start, end } = node;
  const expression = (name: string): Expression => lowerExpression(requiredField(node, name));
  const keywords = (): string => phraseOf(leadingKeywords(node));
  switch (node.type) {
    case 'remark':
      return { kind: 'remark', start, end };
    case 'let_statement': {
      const targets = node.children.filter((child) => child.field === 'target').map(lowerReference);
      return { kind: 'let', start, end, targets, value: expression('value'), hasKeyword: node.children[0].type === 'LET' };
    }
    case 'mat_statement':
      return { kind: 'mat', start, end, target: expression('target'), value: expression('value') };
    case 'if_statement':
      return {
        kind: 'if', start, end, condition: expression('condition'),
        then: lowerBranch(requiredField(node, 'consequence')), otherwise: optional(node, 'alternative', lowerBranch),
      };
    case 'on_statement':
      return {
        kind: 'on', start, end, index: expression('index'), gosub: isGosub(node),
        targets: childrenOfType(node, 'line_number').map(lowerLineNumber), otherwise: optional(node, 'alternative', lowerStatement),
      };
    case 'jump_statement':
      return { kind: 'jump', start, end, gosub: isGosub(node), target: lowerLineNumber(node.children[node.children.length - 1]) };
    case 'exit_statement':
      return { kind: 'exit', start, end, what: standardWord(node.children[1].type) };
    case 'call_statement':
      return { kind: 'call', start, end, name: declaredName(node), list: argumentsOf(node) };
    case 'draw_statement':
      return {
        kind: 'draw', start, end, name: declaredName(node), list: argumentsOf(node),
        transform: optional(node, 'transform', lowerExpression),
      };
    case 'chain_statement':
      return { kind: 'chain', start, end, program: expression('program'), list: argumentsOf(node) };
    case 'if_line':
      return { kind: 'if-line', start, end, condition: expression('condition') };
    case 'elseif_line':
      return { kind: 'elseif', start, end, condition: expression('condition') };
    case 'else_line':
      return { kind: 'else', start, end };
    case 'select_line':
      return { kind: 'select', start, end, value: lowerExpression(node.children[2]) };
    case 'case_line':
      return { kind: 'case', start, end, items: node.children.filter(isOperand).map(lowerExpression) };
    case 'for_line':
      return {
        kind: 'for', start, end, variable: nameOf(requiredField(node, 'variable')),
        from: expression('from'), to: expression('to'), step: optional(node, 'step', lowerExpression),
      };
    case 'next_line':
      return { kind: 'next', start, end, variable: optional(node, 'variable', nameOf) };
    case 'do_line':
      return { kind: 'do', start, end, test: loopTest(node) };
    case 'loop_line':
      return { kind: 'loop', start, end, test: loopTest(node) };
    case 'when_line':
      return { kind: 'when', start, end, handler: optional(node, 'name', nameOf) };
    case 'use_line':
      return { kind: 'use', start, end };
    case 'handler_line':
      return { kind: 'handler', start, end, name: declaredName(node) };
    case 'module_line':
      return { kind: 'module', start, end, name: declaredName(node) };
    case 'end_line':
      return { kind: 'end', start, end, what: standardWord(node.children[1]?.type ?? '') };
    case 'program_line':
      return { kind: 'program', ...heading(node) };
    case 'procedure_line': {
      const external = node.children[0].type === 'EXTERNAL';
      const type = standardWord(node.children[external ? 1 : 0].type) as ProcedureKind;
      return { kind: 'procedure', ...heading(node), type, external, callback: childOfType(node, 'CALLBACK') !== undefined };
    }
    case 'def_statement':
      return { kind: 'def', ...heading(node), value: expression('value') };
    case 'option_statement':
      return { kind: 'option', start, end, forModule: keywords() !== 'OPTION', options: childrenOfType(node, 'option').map(lowerOption) };
    case 'declare_statement':
      return { kind: 'declare', start, end, keywords: keywords(), size: sizeOf(node), items: declaredItems(node) };
    case 'data_statement': {
      const items = node.children.filter(isOperand).map((item) =>
        ({ start: item.start, end: item.end, quoted: item.type === 'string', text: item.type === 'string' ? unquote(item.text) : item.text }));
      return { kind: 'data', start, end, items };
    }
    case 'image_line':
      return { kind: 'image', start, end, text: childOfType(node, 'image_text')?.text.trimEnd() ?? '' };
    default:
      return lowerRealTimeLine(node) ?? lowerCommand(node);
  }
}

/** True BASIC has a DEF of several lines. */
function standardWord(word: string): string {
  return word === 'DEF' ? 'FUNCTION' : word;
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

function declaredItems(node: ParseNode): Declared[] {
  return node.children.flatMap((child): Declared[] => {
    if (child.type === 'channel') return [lowerChannel(child)];
    if (child.type !== 'declarator') return [];
    return [{ kind: 'declarator', start: child.start, end: child.end, name: declaredName(child), list: argumentsOf(child), size: sizeOf(child) }];
  });
}

function heading(node: ParseNode): Heading {
  const list = childOfType(node, 'parameters');
  const parameters = list && { ...spanOf(list), items: declaredItems(list) };
  return { ...spanOf(node), name: declaredName(node), size: sizeOf(node), parameters };
}

function lowerOption(node: ParseNode): Option {
  const [name, value] = node.children;
  return { ...spanOf(node), name: name.type, value: value?.text.toUpperCase() ?? '', size: sizeOf(node) };
}
