import { mistakeProblems } from '../../messages/problems/mistakes';
import type { ProgramScope } from '../scopes';

const angular = ['SIN', 'COS', 'TAN', 'COT', 'SEC', 'CSC', 'ASIN', 'ACOS', 'ATN', 'ANGLE', 'ARG', 'ROTATE', 'SHEAR'];

/** An external procedure does not inherit OPTION ANGLE DEGREES. */
export function checkAngleOption({ findings, units: [main, ...others] }: ProgramScope): void {
  if (main.unit.options.angle !== 'degrees') return;
  for (const { definition: { routine }, givenOptions, module, usedBuiltins } of others) {
    const used = angular.find((name) => usedBuiltins.has(name));
    const isOwnFile = routine.span.start <= (main.definition.closing?.file.end ?? Infinity);
    if (used && isOwnFile && !givenOptions.has('ANGLE') && !module?.moduleOptions.angle) {
      findings.report(routine.span, mistakeProblems.angleNotInherited(routine.name, used));
    }
  }
}
