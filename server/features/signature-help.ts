import type { Position, SignatureHelp, SignatureInformation } from 'vscode-languageserver';
import { findFunction, findStatement } from '../../language/catalogue/catalogue';
import type { Entry } from '../../language/catalogue/entry';
import { isStorage } from '../../language/checker/referents';
import { keyOf } from '../../language/syntax/parse-node';
import { commentAbove, declarationOf, headingOf } from '../describe';
import type { Document } from '../document';
import { routineAt, visibleIn } from '../scope';

/** An argument list that is still open, or the statement itself. */
interface Open {
  /** The text before its parenthesis. */
  readonly lead: string;
  commas: number;
}

/** It reads the text and not the tree, because a call that is being typed does not parse. */
export function signatureHelp(document: Document, position: Position): SignatureHelp | null {
  const offset = document.offsetAt(position);
  const line = document.lineAt(offset);
  const typed = keyOf(line.text.slice(0, offset - line.offset).replace(/"[^"]*("|$)/g, '""')).replace(/^\s*\d*\s*(.*\b(THEN|ELSE)\s+)?/, '');
  if (/^REM\b|[!']/.test(typed)) return null;
  const open: Open[] = [{ lead: '', commas: 0 }];
  [...typed.matchAll(/[(),]/g)].forEach(({ 0: mark, index }) => {
    if (mark === '(') open.push({ lead: typed.slice(0, index), commas: 0 });
    else if (mark === ',') open[open.length - 1].commas++;
    else if (open.length > 1) open.pop();
  });
  for (const { lead, commas } of open.reverse()) {
    const signatures = lead === '' ? statementSignatures(document, typed) : callSignatures(document, offset, lead);
    if (signatures.length === 0) continue;
    const activeSignature = Math.max(signatures.findIndex(({ parameters = [] }) => parameters.length > commas), 0);
    return { signatures, activeSignature, activeParameter: commas };
  }
  return null;
}

function callSignatures(document: Document, offset: number, lead: string): SignatureInformation[] {
  const [, verb, module, key] = /(?:^(CALL|DRAW)\s+)?(?:([\p{L}\d_]+)\.)?([\p{L}\d_]+\$?)\s*$/u.exec(lead) ?? [];
  const kinds = verb === 'CALL' ? ['sub'] : verb === 'DRAW' ? ['picture'] : ['def', 'function', 'array'];
  const exported = document.analysis.program.modules.filter(({ name }) => !module || keyOf(name) === module).flatMap(({ unit }) => unit.exported);
  const found = [...(module ? [] : visibleIn(document, routineAt(document, offset))), ...exported]
    .find(({ kind, name }) => kinds.includes(kind) && keyOf(name) === key);
  if (found) return [signature(isStorage(found) ? declarationOf(found) : headingOf(found), commentAbove(document, found.span), true)];
  const entry = verb === 'DRAW' ? findStatement(`DRAW ${key}`) : findFunction(key);
  return entry ? entrySignatures(document, entry, true) : [];
}

/** Statements whose operands are a plain list, such as SET WINDOW. */
function statementSignatures(document: Document, typed: string): SignatureInformation[] {
  const words = /^[A-Z ]*(?= |:)/.exec(typed.replace(/\s+/g, ' '))?.[0].split(' ') ?? [];
  const entry = words.map((_, count) => findStatement(words.slice(0, count + 1).join(' '))).findLast(Boolean);
  const isPlain = entry?.forms?.every(({ parameters }) => parameters.length > 0 && parameters.every(({ clause, type }) =>
    type !== 'points' && (clause === undefined || clause === 'STATUS')));
  return entry && isPlain ? entrySignatures(document, entry, false) : [];
}

function entrySignatures({ locale }: Document, { syntax, help, name }: Entry, inParentheses: boolean): SignatureInformation[] {
  return syntax.split('\n').map((label) => signature(label, help[locale], inParentheses, label.indexOf(name) + name.length));
}

/** Finds the parameters in a label: the items of its parentheses, or of what follows its name. */
function signature(label: string, documentation: string, inParentheses: boolean, from = 0): SignatureInformation {
  const start = inParentheses ? label.indexOf('(', from) + 1 : from;
  const list = inParentheses ? label.slice(start, start > 0 ? label.lastIndexOf(')') : 0) : label.slice(start);
  const parameters = [...list.matchAll(/[^\s,:[\]](?:\([^)]*\)|[^,[\]])*/g)].map(({ 0: text, index }) =>
    ({ label: [start + index, start + index + text.trimEnd().length] as [number, number] }));
  return { label, documentation, parameters };
}
