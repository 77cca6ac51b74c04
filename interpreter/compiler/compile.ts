import type { Program } from '../../language/program/program';
import type { Routine } from '../../language/program/symbols';
import type { CompiledProgram, RoutineInfo } from './compiled-program';
import { quote } from './javascript';
import { ProgramCode } from './program-code';
import { routineCode } from './routines';

/** Compiles a program whose check gave no error. */
export function compile(program: Program, { debug = false }: { readonly debug?: boolean } = {}): CompiledProgram {
  const code = new ProgramCode(program, debug);
  const { main, modules, externals, sources } = program;
  const routines = [main, ...modules, ...externals].map((routine) => routineCode(code, routine));
  const start = [...modules, main].map((routine) => `${code.nameOf(routine)}();`).join(' ');
  const forget = `for (const name of ${quote(code.globals)}) delete globalThis[name];`;
  const hooks = debug ? 'const hooks = link.hooks, marks = hooks.marks;' : '';
  return {
    code: ["'use strict';", hooks, code.prelude, ...routines, `return () => { try { ${start} } finally { ${forget} } };`].join('\n'),
    dialect: program.dialect.name,
    files: sources.files.map(({ path, lines }) => ({ path, lines })),
    sites: code.sites,
    routines: code.routines.map(describe),
    parameters: program.hasProgramLine ? describe(main).variables.slice(0, main.parameters.length) : undefined,
  };
}

function describe({ name, kind, unit, variables }: Routine): RoutineInfo {
  return {
    name,
    kind,
    options: unit.options,
    variables: variables.map((storage) =>
      ({ name: storage.name, kind: storage.kind, type: storage.type, origin: storage.origin, rank: storage.kind === 'array' ? storage.rank : 0 })),
  };
}
