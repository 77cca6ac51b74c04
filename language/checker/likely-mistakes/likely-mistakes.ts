import type { ProgramScope } from '../scopes';
import { checkAngleOption } from './angle';
import { checkLoopVariables } from './loop-variable';
import { checkNeverSet } from './never-set';
import { checkSubscripts } from './subscript';
import { checkUnreachable } from './unreachable';

const rules = [checkNeverSet, checkLoopVariables, checkUnreachable, checkSubscripts, checkAngleOption];

export function findLikelyMistakes(program: ProgramScope): void {
  for (const rule of rules) rule(program);
}
