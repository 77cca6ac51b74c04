import type { Handler, Routine } from '../../language/program/symbols';
import { contains } from '../../language/program/walk';
import { Resumption } from '../runtime/handling';
import { isLasting, parameterName, resourceDeclaration, storageDeclaration } from './declarations';
import { Mark } from './flow/flow';
import { printFlow } from './flow/print';
import { FunctionCode, RoutineCode } from './function-code';
import { arrayCode } from './javascript';
import { isLong, printInPieces } from './long-routines';
import type { ProgramCode } from './program-code';
import { mayWait, prepareSeizures } from './real-time';
import { addLine, addStatements } from './structures';

/** A routine as a function declaration, after the declarations of any storage that outlives its calls. */
export function routineCode(program: ProgramCode, routine: Routine, outer?: RoutineCode): string {
  const owner = new RoutineCode(program, routine, outer);
  const inner = [
    ...routine.procedures.map((procedure) => routineCode(program, procedure, owner)),
    ...routine.handlers.map((handler) => handlerCode(owner, handler)),
  ];

  const code = new FunctionCode(owner);
  prepareSeizures(code, routine.body);
  program.entries.set(routine, program.sites.length);
  const { oversize } = routine.unit;
  if (oversize && !outer) addLine(code, oversize, new Mark(), () => `${code.helper('raise')}(1010);`);
  addStatements(code, routine.body);
  code.flow.place(code.markOf(owner.end));
  // The closing line is a place to stop at, with the variables still alive.
  if (routine.endSpan) addLine(code, routine.endSpan, new Mark(), () => '');
  else program.addSite(routine.span, routine, false, false);
  const escape = (): never => {
    throw new Error('A jump leaves its routine');
  };
  const body = isLong(code.flow) && !program.isRealTime ? printInPieces(code, escape) : printFlow(code.flow, escape);

  const isStatic = routine.kind === 'main' || routine.kind === 'module';
  const [lasting, own]: string[][] = [[], []];
  for (const storage of routine.variables) {
    (isLasting(program, storage) ? lasting : own).push(storageDeclaration(code, storage));
  }
  const resources = [...owner.resources].map((kind) => resourceDeclaration(code, kind));
  const parameters = isStatic ? [] : routine.parameters.map((parameter) => parameterName(program, parameter));
  const result = routine.result ? `return ${code.read(routine.result)};` : 'return;';
  const exit = owner.resources.has('exit') ? `if (error === ${owner.resource('exit')}) ${result} ` : '';
  const cleanUp = owner.resources.has('channels') ? `${owner.resource('channels')}.closeAll();` : '';
  return lines(
    ...lasting,
    `${program.functionKeyword} ${program.nameOf(routine)}(${parameters.join(', ')}) {`,
    localsOf(code), ...own, ...resources, frameEntry(code, false), ...inner,
    `try {\n${body}${result}\n} catch (error) { ${exit}throw link.leave(error, at); }${finallyOf(code, cleanUp)}`,
    '}',
  );
}

function handlerCode(owner: RoutineCode, handler: Handler): string {
  const { program, handlers } = owner;
  const code = new FunctionCode(owner);
  prepareSeizures(code, handler.body);
  addStatements(code, handler.body);
  const escapes = new Map(code.foreignLabels().map(([label, mark]) => [mark, label]));
  const body = printFlow(code.flow, (mark) => `return ${handlers.numberOf(escapes.get(mark) ?? owner.end)};`);
  const has = (kind: string): boolean => contains(handler.body, (node) => node.kind === kind);
  const name = program.nameOf(handler);
  handlers.compiled.set(handler, {
    name, retries: has('retry'), continues: has('continue'), passes: has('exit-handler'), escapes: [...escapes.values()],
    waits: program.isRealTime && mayWait(handler.body),
  });
  return lines(
    `${program.functionKeyword} ${name}() {`, localsOf(code), frameEntry(code, true),
    `try {\n${body}return ${Resumption.end};\n} catch (error) { throw link.place(error, at); }${finallyOf(code, '')}`,
    '}',
  );
}

function localsOf(code: FunctionCode): string {
  const resumption = code.owner.routine.handlers.length > 0 ? ['resumption'] : [];
  const seizures = code.seizeDepth === undefined ? '' : ` const seizures = new ${code.helper('Seizures')}(${code.program.scheduler});`;
  return `let ${['at = 0', ...resumption, ...code.temporaries].join(', ')};${code.usesGosub ? ' const gosubs = [];' : ''}${seizures}`;
}

/** Makes the `Frame` that the debugger reads. */
function frameEntry(code: FunctionCode, isHandler: boolean): string {
  const { program, routine, outer, resources } = code.owner;
  if (!program.debug) return '';
  const index = program.indexOf(routine);
  const slots = routine.variables.map((storage) => (storage.origin === 'hidden' ? 'undefined' : program.nameOf(storage)));
  const extras = [...routine.procedures.map((inner) => program.nameOf(inner)), ...[...resources].map((kind) => code.owner.resource(kind))];
  const fields = [
    `routine: ${index}`,
    `isHandler: ${isHandler}`,
    `slots: ${arrayCode(isHandler ? [] : slots)}`,
    `extras: ${isHandler || extras.length === 0 ? undefined : `{ ${extras.join(', ')} }`}`,
    `enclosing: ${isHandler ? `frame${index}` : outer && `frame${program.indexOf(outer.routine)}`}`,
    'caller: hooks.top',
    `gosubs: ${code.usesGosub ? '[]' : code.constant('[] /* no GOSUBs */')}`,
    `site: ${program.entries.get(routine) ?? 0}`,
  ];
  const alias = isHandler ? '' : `, frame${index} = frame`;
  const isUnit = !isHandler && (routine.kind === 'main' || routine.kind === 'module');
  return `const frame = hooks.top = { ${fields.join(', ')} }${alias};${isUnit ? ` link.units.set(${index}, frame);` : ''}`;
}

function finallyOf({ program, seizeDepth }: FunctionCode, cleanUp: string): string {
  const steps = `${program.debug ? 'hooks.top = frame.caller; ' : ''}${seizeDepth === undefined ? '' : 'seizures.freeAll(); '}${cleanUp}`;
  return steps && ` finally { ${steps} }`;
}

function lines(...parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n');
}
