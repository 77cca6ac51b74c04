import { statementName } from '../../catalogue/statement-name';
import { nameProblems } from '../../messages/problems/names';
import { operandProblems } from '../../messages/problems/operands';
import { realTimeProblems } from '../../messages/problems/real-time';
import type { Field, Port, PortElement, PortUse } from '../../program/real-time';
import type { Bounds } from '../../program/symbols';
import type * as Syntax from '../../syntax/tree';
import type { Checker } from '../checker';
import { constantBounds } from '../declarations';
import { checkNumber, reject } from '../expressions';
import { checkNewName } from '../names';
import { checkRankLimit } from '../references';
import type { ProgramScope } from '../scopes';
import { checkCount, requireSections } from './sections';

const maxRepeats = 1000;
const maxBound = 1_000_000;

/** The ports that a statement takes, how they are declared, and what an undeclared name becomes. */
interface Wanted {
  readonly uses: readonly PortUse[];
  readonly declaration: string;
  readonly implicit?: PortUse;
}

const shared: Wanted = { uses: ['SHARED'], declaration: 'DECLARE SHARED' };
const message: Wanted = { uses: ['MESSAGE'], declaration: 'DECLARE MESSAGE' };
const processEvent: Wanted = { uses: ['EVENT'], declaration: 'DECLARE PROCESS EVENT' };
const event: Wanted = { ...processEvent, uses: ['EVENT', 'SIGNAL'], implicit: 'SIGNAL' };

const wantedBy: Readonly<Record<string, Wanted>> = {
  PUT: shared, GET: shared, SEND: message, RECEIVE: message,
  OUT: { uses: ['OUTPUT', 'OUTIN'], declaration: 'DECLARE PROCESS OUTPUT' },
  IN: { uses: ['INPUT', 'OUTIN'], declaration: 'DECLARE PROCESS INPUT' },
  SEIZE: { ...shared, uses: ['SHARED', 'INPUT', 'OUTPUT', 'OUTIN', 'LOCK'], implicit: 'LOCK' },
  SIGNAL: event, EVENT: event, 'WAIT EVENT': event, 'CONNECT EVENT': processEvent, 'DISCONNECT EVENT': processEvent,
};

/** The ports that may follow some words, such as `PUT TO` or `CASE SEND`. */
export function portsFor({ ports }: ProgramScope, words: string): Port[] {
  const { uses } = wantedBy[words.replace(/^CASE | (TO|FROM)$/, '')];
  return [...ports.values()].filter(({ use }) => uses.includes(use));
}

/** The port, or the element of an array of ports, that stands after `verb`. */
export function checkPort(checker: Checker, node: Syntax.Expression, verb: string): PortElement | undefined {
  if (node.kind !== 'reference') return void reject(checker, node, 'name');
  const { name, lists: [list, surplus] } = node;
  const { ports, findings } = checker.program;
  const { uses, declaration, implicit } = wantedBy[verb];
  const subscripts = list?.items.map((item) => checkNumber(checker, item)) ?? [];
  const port = ports.get(name.key) ?? (implicit && !list ? addPort(checker, name, { use: implicit, bounds: [] }) : undefined);
  if (!port) return findings.doubtful.has(name.key) ? undefined : void checker.report(name, realTimeProblems.undeclared(name.text, declaration));
  if (port.span.start !== checker.span(name).start) checker.note(name, port, ['PUT', 'SEND', 'OUT', 'SIGNAL'].includes(verb) ? 'write' : 'read');
  const rank = port.bounds.length;
  if (!uses.includes(port.use)) return void checker.report(name, realTimeProblems.wrongPort(name.text, verb, declaration));
  if (surplus) return void checker.report(surplus, nameProblems.badDeclarator());
  if (subscripts.length === rank) return { port, subscripts };
  return void checker.report(node, rank === 0 ? operandProblems.notAnArray(name.text) : operandProblems.wrongRank(name.text, rank, subscripts.length));
}

function addPort(checker: Checker, name: Syntax.Name, rest: Omit<Port, 'kind' | 'name' | 'span'>): Port {
  const port: Port = { kind: 'port', name: name.text, span: checker.span(name), ...rest };
  checkPlainName(checker, name);
  checker.program.ports.set(name.key, port);
  checker.note(name, port, 'definition');
  return port;
}

function checkPlainName(checker: Checker, name: Syntax.Name): void {
  checkNewName(checker, name);
  if (name.key.endsWith('$')) checker.report(name, nameProblems.wrongSuffix(name.text, false));
}

export function checkRealTimeDeclaration(checker: Checker, node: Syntax.StatementOf<'structure' | 'port'>): undefined {
  requireSections(checker, node, statementName(node));
  if (checker.routine.kind !== 'main') checker.report(node, realTimeProblems.lateDeclaration(statementName(node)));
  const { name } = node;
  const { structures, ports } = checker.program;
  if ((node.kind === 'structure' ? structures : ports).has(name.key)) return void checker.report(name, nameProblems.taken(name.text, node.kind));
  if (node.kind === 'structure') {
    const structure = { kind: node.kind, name: name.text, span: checker.span(name), fields: node.elements.flatMap((element) => fieldsOf(checker, element)) };
    checkPlainName(checker, name);
    structures.set(name.key, structure);
    return void checker.note(name, structure, 'definition');
  }
  const structure = node.structure && structures.get(node.structure.key);
  if (node.structure && structure) checker.note(node.structure, structure, 'read');
  else if (node.structure && !checker.program.findings.doubtful.has(node.structure.key)) {
    checker.report(node.structure, realTimeProblems.undeclared(node.structure.text, 'DECLARE STRUCTURE'));
  }
  if (node.size) checker.report(node.size, nameProblems.badDeclarator());
  addPort(checker, name, { use: node.keyword, bounds: node.list ? boundsOf(checker, node.list) : [], structure, binding: node.binding });
}

function fieldsOf(checker: Checker, { count, isString, list }: Syntax.StructureElement): Field[] {
  const field: Field = { type: isString ? 'string' : 'numeric', bounds: list && boundsOf(checker, list) };
  return new Array<Field>(count ? checkCount(checker, count, 1, maxRepeats) : 1).fill(field);
}

function boundsOf(checker: Checker, list: Syntax.ArgumentList): Bounds[] {
  checkRankLimit(checker, list);
  return list.items.map((item) => {
    const bounds = constantBounds(checker, item);
    if (bounds && Math.max(-bounds.lower, bounds.upper) <= maxBound) return bounds;
    checker.report(item, realTimeProblems.needsInteger(-maxBound, maxBound));
    return { lower: 1, upper: 1 };
  });
}
