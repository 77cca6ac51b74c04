import type { ArrayVariable, FormalParameter, Routine, Variable } from '../../language/program/symbols';
import type { Code } from './arithmetic/numeric-code';
import type { FunctionCode, Resource } from './function-code';
import { quote } from './javascript';
import type { ProgramCode } from './program-code';
import { debugStateCode } from './statements';
import { fittedCode, hasFixedShape, isCell, isReferenceParameter, newCell } from './storage';

/** The name under which a parameter arrives. A value that must live in a cell is moved there on entry. */
export function parameterName(program: ProgramCode, parameter: FormalParameter): string {
  const needsCell = parameter.kind === 'variable' && isCell(program, parameter) && !isReferenceParameter(parameter);
  return `${program.nameOf(parameter)}${needsCell ? '_given' : ''}`;
}

/** Whether it exists once for the whole run, outside the function of its routine. */
export function isLasting(program: ProgramCode, storage: Variable | ArrayVariable): boolean {
  return (storage.owner.kind === 'main' || storage.owner.kind === 'module') && (storage.kind === 'array' || isCell(program, storage));
}

function fixed(program: ProgramCode, storage: Variable | ArrayVariable, value: Code, suffix = ''): string {
  const name = program.nameOf(storage) + suffix;
  return isLasting(program, storage) ? program.lasting(name, value) : `const ${name} = ${value};`;
}

function cellCode(code: FunctionCode, variable: Variable, initial: Code): Code {
  const { program } = code;
  // The value of a function need not be a double, even where variables are.
  if (variable.origin === 'result') return `{ v: ${initial} }`;
  // With a class of its own, a whole number stays an integer in V8 whatever other cells hold.
  const standsAlone = isLasting(program, variable) && !program.usage.passedByReference.has(variable);
  return standsAlone ? `new class { v = ${initial}; }` : newCell(code, variable, initial);
}

/** Declares a variable or array of the routine that `code` compiles. */
export function storageDeclaration(code: FunctionCode, storage: Variable | ArrayVariable): string {
  const { program, owner: { routine } } = code;
  const name = program.nameOf(storage);
  const position = routine.parameters.indexOf(storage);
  const given = position >= 0 && routine.kind === 'main' ? `link.arguments[${position}]` : undefined;
  const parts = storage.kind === 'variable' ? code.partsOf(storage) : undefined;
  if (parts && storage.kind === 'variable') {
    const arrives = position >= 0 && !given;
    return `let ${arrives ? '' : `${name} = 0, `}${parts[1]} = 0;${position >= 0 ? ` ${code.write(storage, given ?? name)}` : ''}`;
  }
  if (position >= 0 && !given && parameterName(program, storage) === name) return '';
  if (storage.kind === 'array') return given ? fixed(program, storage, fittedCode(code, storage, given, 'array')) : arrayDeclaration(code, storage);
  const blank = storage.type === 'string' ? "''" : code.numeric.zero;
  const initial = position >= 0 && !given ? parameterName(program, storage) : fittedCode(code, storage, given ?? blank);
  return isCell(program, storage) ? fixed(program, storage, cellCode(code, storage, initial)) : `let ${name} = ${initial};`;
}

function arrayDeclaration(code: FunctionCode, array: ArrayVariable): string {
  const name = code.program.nameOf(array);
  const { base } = code.options;
  const bounds = array.bounds ?? Array.from({ length: array.rank }, () => ({ lower: base, upper: base - 1 }));
  const site = code.constant(`link.site(${code.program.addSite(array.span, array.owner, false, false)})`);
  const description = [site, quote(array.name), code.constant(quote(bounds)), array.type === 'string', array.maxLength ?? Infinity];
  const data = hasFixedShape(code.program, array) ? fixed(code.program, array, `${name}.data`, '_data') : '';
  return fixed(code.program, array, fittedCode(code, array, `${code.helper('declareArray')}(${description.join(', ')})`, 'array')) + data;
}

export function resourceDeclaration(code: FunctionCode, kind: Resource): string {
  const name = code.owner.resource(kind);
  switch (kind) {
    case 'data':
      return `const ${name} = new ${code.helper('DataList')}(${code.constant(quote(code.owner.routine.unit.data))});`;
    case 'tracer':
      return `const ${name} = new ${code.helper('Tracer')}(link.sites, ${debugStateCode(code)});`;
    case 'exit':
      return `const ${name} = {};`;
    case 'channels':
      return `const ${name} = new ${code.helper('Channels')}(link.run, ${borrowedChannels(code)}, ${code.owner.outer?.channels()});`;
  }
}

/** The channels that are not the routine's to close: its parameters, and those that its module shares. */
function borrowedChannels(code: FunctionCode): Code {
  const { routine, outer } = code.owner;
  const module = outer ? undefined : (routine.unit.module ?? routine.unit);
  const shared = (module?.sharedChannels ?? []).map((number) => `[${number}, ${sharedChannelCode(code, module?.routine as Routine, number)}]`);
  const passed = routine.parameters.flatMap((item) => (item.kind === 'channel' ? [`[${item.number}, ${code.program.nameOf(item)}]`] : []));
  return `[${[...shared, ...passed].join(', ')}]`;
}

function sharedChannelCode(code: FunctionCode, module: Routine, number: number): Code {
  return code.constant(`new ${code.helper('Channel')}(link.run, ${number}) /* of routine ${code.program.indexOf(module)} */`);
}
