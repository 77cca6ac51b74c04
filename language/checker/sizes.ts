// The sizes after `*`: the greatest length of a string, or the digits of a fixed-decimal number.
import { fixedProblems } from '../messages/problems/fixed';
import { nameProblems } from '../messages/problems/names';
import { type FixedSize, maxFixedDigits, parseFixedSize, sizeText } from '../program/sizes';
import { type ArrayVariable, fixedSizeOf, type Routine, type Variable } from '../program/symbols';
import type { Span } from '../source/span';
import type { Declarator, Size } from '../syntax/tree';
import type { Checker } from './checker';

export function checkFixedSize(checker: Checker, node: Size): FixedSize | undefined {
  const size = parseFixedSize(node.text);
  if (!size) return void checker.report(node, fixedProblems.badSize());
  if (size.whole + size.fraction <= maxFixedDigits) return size;
  // The standard makes this an exception, and no error.
  checker.report(node, fixedProblems.tooManyDigits(maxFixedDigits));
  checker.scope.unit.oversize ??= checker.span(node);
  return { whole: maxFixedDigits, fraction: 0 };
}

export function applySize(checker: Checker, storage: Variable | ArrayVariable, node: Size | undefined): void {
  const isFixed = checker.options.arithmetic === 'fixed';
  if (isFixed && storage.type === 'numeric' && storage.origin === 'declared') checker.scope.optionsInUse.add('ARITHMETIC');
  if (!node) return;
  if (storage.type === 'string') {
    if (!/^\d+$/.test(node.text)) checker.report(node, nameProblems.badDeclarator());
    storage.maxLength = Number(node.text);
  } else if (isFixed) {
    storage.fixedSize = checkFixedSize(checker, node);
  } else {
    checker.report(node, fixedProblems.needsOption());
  }
}

/** What is passed by reference is not copied, so it cannot be fitted to its parameter. */
export function checkSharedSize(checker: Checker, node: Span, given: Variable | ArrayVariable, parameter: Variable | ArrayVariable): void {
  const [has, needs] = [fixedSizeOf(given), fixedSizeOf(parameter)].map((size) => size && sizeText(size));
  if (has && needs && has !== needs) checker.report(node, fixedProblems.argumentSize(given.name, has, parameter.name, needs));
}

/** A DECLARE of a function must give it the size that its definition does. */
export function checkDeclaredSize(checker: Checker, item: Declarator, { result }: Routine): void {
  if (item.size && result?.type !== 'numeric') return checker.report(item.size, nameProblems.badDeclarator());
  if (item.size && checker.options.arithmetic !== 'fixed') return checker.report(item.size, fixedProblems.needsOption());
  const declared = item.size ? checkFixedSize(checker, item.size) : checker.options.defaultSize;
  const defined = result && fixedSizeOf(result);
  if (declared && defined && sizeText(declared) !== sizeText(defined)) checker.report(item, fixedProblems.declaredSize(item.name.text, sizeText(defined)));
}
