import type { ArithmeticName } from '../dialect';
import { foreignProblems } from '../messages/problems/foreign';
import { nameProblems } from '../messages/problems/names';
import { operandProblems } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import { sizeText } from '../program/sizes';
import type { UnitOptions } from '../program/symbols';
import type { Option, StatementOf } from '../syntax/tree';
import type { Checker } from './checker';
import { optionWord } from './names';
import type { OptionName } from './scopes';
import { checkFixedSize } from './sizes';

const arithmetics: Readonly<Record<string, ArithmeticName>> = {
  DECIMAL: 'decimal', DECIMAL_HIGH: 'high', NATIVE: 'native', COMPLEX: 'complex', RATIONAL: 'rational', FIXED: 'fixed',
};

function effectOf(checker: Checker, { name, value, size }: Option): Partial<UnitOptions> {
  switch (name) {
    case 'ARITHMETIC':
      return { arithmetic: arithmetics[value], defaultSize: size && checkFixedSize(checker, size) };
    case 'ANGLE':
      return { angle: value === 'DEGREES' ? 'degrees' : 'radians' };
    case 'COLLATE':
      return { collate: value === 'NATIVE' ? 'native' : 'standard' };
    case 'CHARACTER':
      return { characters: value === 'BYTE' ? 'bytes' : 'characters' };
    case 'BASE':
      return { base: Number(value) === 0 ? 0 : 1 };
    default:
      return {};
  }
}

/** An OPTION holds for its whole unit, so all of them are applied before any statement is checked. */
export function applyOptions(checker: Checker, node: StatementOf<'option'>): void {
  const given = checker.scope.givenOptions;
  for (const option of node.options) {
    const earlier = given.get(option.name);
    if (earlier) checker.report(option, (earlier.value === option.value && earlier.size?.text === option.size?.text ? nameProblems.optionTwice : nameProblems.optionConflict)(option.name));
    given.set(option.name, option);
    const effect = effectOf(checker, option);
    // In Decimal BASIC the native characters are bytes.
    if (effect.collate === 'native' && checker.dialect.conventions === 'decimal-basic' && !given.has('CHARACTER')) effect.characters = 'bytes';
    Object.assign(checker.options, effect);
    if (node.forModule) Object.assign(checker.scope.moduleOptions, effect);
  }
}

export function checkOption(checker: Checker, node: StatementOf<'option'>): undefined {
  if (node.forModule && checker.routine.kind !== 'module') checker.report(node, structureProblems.outside('MODULE OPTION', 'MODULE'));
  for (const option of node.options) {
    const { name, value } = option;
    if (name === 'BASE' && value !== '0' && value !== '1') checker.report(option, nameProblems.badBase());
    if (value === 'FIXED') checker.program.findings.modules.add('fixed');
    if (name === 'NOLET') checker.report(option, foreignProblems.trueBasicAddition('OPTION NOLET'));
    if (name === 'CHARACTER' || ['DECIMAL_HIGH', 'COMPLEX', 'RATIONAL'].includes(value)) {
      checker.report(option, operandProblems.addition(`OPTION ${name} ${value}`));
    }
    if (!node.forModule && checker.scope.optionsInUse.has(name as OptionName)) checker.report(option, nameProblems.optionLate(name));
  }
}

/** In the standard a unit without OPTION ARITHMETIC is DECIMAL, whatever the main program is. */
export function checkInheritedArithmetic(checker: Checker): void {
  const { scope, routine, options, program } = checker;
  const isNamed = scope.givenOptions.has('ARITHMETIC') || scope.module?.moduleOptions.arithmetic !== undefined;
  if (isNamed || options.arithmetic === program.defaultArithmetic) return;
  const option = `OPTION ARITHMETIC ${optionWord(options.arithmetic)}${options.defaultSize ? `*${sizeText(options.defaultSize)}` : ''}`;
  program.findings.report(routine.span, nameProblems.inheritedArithmetic(option), checker.declarationFix(option));
}
