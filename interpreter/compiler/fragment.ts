import type { CheckedFragment, FragmentChecker, Rejection } from '../../language/checker/fragment';
import { debuggerMessages } from '../../language/messages/debugger';
import { realTimeKinds } from '../../language/program/real-time';
import type { Routine } from '../../language/program/symbols';
import { contains, type Node } from '../../language/program/walk';
import { isLasting } from './declarations';
import { hasEffects } from './effects';
import { conditionCode, valueCode } from './expressions';
import { flatten } from './flow/flow';
import { FunctionCode, RoutineCode } from './function-code';
import { ProgramCode } from './program-code';
import { statementCode } from './statements';
import { hasFixedShape } from './storage';

export interface CompiledFragment {
  readonly kind: CheckedFragment['kind'];
  /**
   * The body of a function of `link`, which has one site more than the program, and `routines`, which has those that are not
   * internal. It returns a function of two `Frame`s: the routine's and its unit's.
   */
  readonly code: string;
  readonly hasEffects: boolean;
}

/** `console` also takes statements. */
export type FragmentUse = 'expression' | 'console';

const needsProgramFlow = new Set<Node['kind']>([
  'goto', 'gosub', 'return', 'leave', 'stop', 'retry', 'continue', 'exit-handler', 'break', 'trace', 'chain',
]);

/** Compiles what is typed into the debugger, with the generator that compiled the program. */
export class FragmentCompiler {
  constructor(private readonly checker: FragmentChecker, private readonly base: ProgramCode) {}

  compile(routineIndex: number, text: string, use: FragmentUse): CompiledFragment | Rejection {
    const routine = this.base.routines[routineIndex];
    const statement = use === 'console' ? this.checker.statement(routine, text) : undefined;
    const checked = statement && 'kind' in statement ? statement : this.checker.expression(routine, text);
    if ('kind' in checked) return this.generate(routine, checked);
    return statement && 'problem' in statement ? statement : checked;
  }

  routineNames(routineIndex: number): string[] {
    return this.checker.routinesSeenFrom(this.base.routines[routineIndex]).map(({ name }) => name);
  }

  /** Whether the program's code has the bounds of this slot's array written into it. */
  isFixedArray(routineIndex: number, slot: number): boolean {
    const storage = this.base.routines[routineIndex].variables[slot];
    return storage.kind === 'array' && hasFixedShape(this.base, storage);
  }

  private generate(routine: Routine, checked: CheckedFragment): CompiledFragment | Rejection {
    const refusal = { problem: debuggerMessages.notInConsole() };
    const readsKeyboard = (node: Node): boolean => node.kind.endsWith('input') && 'flags' in node && !node.channel;
    if (contains(checked.node, (node) => needsProgramFlow.has(node.kind) || realTimeKinds.has(node.kind) || readsKeyboard(node))) return refusal;
    const program = new ProgramCode(this.base.program, true, this.base);
    const owner = new RoutineCode(program, routine, routine.parent && new RoutineCode(program, routine.parent));
    const code = new FunctionCode(owner);
    code.siteIndex = this.base.sites.length;
    const parts = checked.kind === 'statement'
      ? flatten(statementCode(code, checked.node))
      : [`return ${checked.kind === 'value' ? valueCode(code, checked.node, 'printed') : conditionCode(code, checked.node)};`];
    if (parts.some((part) => typeof part !== 'string')) return refusal;
    if ([...program.resources].some((name) => !this.base.resources.has(name))) return { problem: debuggerMessages.noResource() };

    const body = program.isRealTime ? `return ${program.scheduler}.aside(function* () { ${parts.join('')} }());` : parts.join('');
    const words = new Set(body.match(/\w+/g));
    const bindings = new Map<string, string>();
    for (const [frame, { routine: seen, resources }] of [['unit', owner.unit], ['own', owner]] as const) {
      seen.variables.forEach((storage, slot) => {
        if (!isLasting(program, storage)) bindings.set(program.nameOf(storage), `${frame}.slots[${slot}]`);
      });
      const extras = [...seen.procedures.map((inner) => program.nameOf(inner)), ...[...resources].map((kind) => kind + program.indexOf(seen))];
      for (const name of extras) bindings.set(name, `${frame}.extras.${name}`);
    }
    for (const external of program.program.externals) bindings.set(program.nameOf(external), `routines.${program.nameOf(external)}`);
    const locals = [...[...bindings].filter(([name]) => words.has(name)).map(([name, value]) => `${name} = ${value}`), 'at', ...code.temporaries];
    return {
      kind: checked.kind,
      code: `'use strict';\n${program.prelude}\nreturn (own, unit) => { let ${locals.join(', ')}; ${body} };`,
      hasEffects: hasEffects(checked.node),
    };
  }
}
