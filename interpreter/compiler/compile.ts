import type { Program } from '../../language/program/program';
import type { Routine } from '../../language/program/symbols';
import type { CompiledProgram, RoutineInfo } from './compiled-program';
import { quote } from './javascript';
import { ProgramCode } from './program-code';
import { scheduleCode } from './real-time';
import { routineCode } from './routines';

/** Compiles a program whose check gave no error. */
export function compile(program: Program, { debug = false }: { readonly debug?: boolean } = {}): CompiledProgram {
  return generate(new ProgramCode(program, debug));
}

/** Fills in a new `ProgramCode`, which a debugger keeps for compiling fragments. */
export function generate(code: ProgramCode): CompiledProgram {
  const { program, debug } = code;
  const { main, modules, externals, sources } = program;
  const routines = [main, ...modules, ...externals].map((routine) => routineCode(code, routine));
  const start = code.isRealTime ? scheduleCode(code, [...modules, main]) : [...modules, main].map((routine) => `${code.call(routine, [])};`).join(' ');
  const externalNames = externals.map((routine) => code.nameOf(routine)).join(', ');
  const hooks = debug
    ? `${code.lasting('hooks', 'link.hooks')} ${code.lasting('marks', 'hooks.marks')} link.routines = { ${externalNames} };`
    : '';
  const forget = `for (const name of ${quote(code.globals)}) delete globalThis[name];`;
  return {
    code: ["'use strict';", hooks, code.prelude, ...routines, `return () => { try { ${start} } finally { ${forget} } };`].join('\n'),
    dialect: program.dialect.name,
    files: sources.files.map(({ path, lines }) => ({ path, lines })),
    sites: code.sites,
    routines: code.routines.map((routine) => describe(code, routine)),
    parameters: program.hasProgramLine ? describe(code, main).variables.slice(0, main.parameters.length) : undefined,
  };
}

function describe(code: ProgramCode, routine: Routine): RoutineInfo {
  const { name, kind, unit, variables } = routine;
  return {
    name,
    kind,
    options: unit.options,
    entry: code.entries.get(routine) as number,
    module: unit.module && code.indexOf(unit.module.routine),
    variables: variables.map((storage) =>
      ({ name: storage.name, kind: storage.kind, type: storage.type, origin: storage.origin, rank: storage.kind === 'array' ? storage.rank : 0 })),
  };
}
