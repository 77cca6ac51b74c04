import { findFunction } from '../catalogue/catalogue';
import type { Line } from '../syntax/lines';
import { keyOf, maxLineLength } from '../syntax/parse-node';
import type { Name } from '../syntax/tree';
import type { Checker } from './checker';
import { lookUp } from './names';

/** The words of a line that does not parse, outside its strings and its comment, that are not known to be keywords. */
export function wordsOf({ text, tokens }: Line): Name[] {
  if (text.length > maxLineLength) return [];
  const keywords = new Set(tokens.filter(({ kind }) => kind === 'keyword').map(({ start }) => start));
  return [...text.matchAll(/"[^"]*"?|[!'].*|\d[\d.]*(?:E[+-]?\d+)?|(\p{L}[\p{L}\d_]*(?:\.\p{L}[\p{L}\d_]*)?\$?)/giu)]
    .filter(({ 1: word, index }) => word !== undefined && !keywords.has(index))
    .map(({ 1: word, index }) => ({ text: word, key: keyOf(word), start: index, end: index + word.length }));
}

/** Notes the names that are already known, so that hover, rename and the rest work in a line that is being typed. */
export function noteKnownNames(checker: Checker): void {
  const { line, scope, program } = checker;
  for (const name of wordsOf(line)) {
    const isCalled = /\b(CALL|DRAW)\s+$/i.test(line.text.slice(Math.max(name.start - 20, 0), name.start));
    const own = isCalled ? scope.procedures.get(name.key) : lookUp(checker, name.key);
    const referent = own ?? program.externals.get(name.key) ?? (isCalled ? undefined : findFunction(name.key));
    if (referent) checker.note(name, referent, 'read');
  }
}
