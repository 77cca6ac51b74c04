import { findFunction } from '../../language/catalogue/catalogue';
import type { FunctionEntry, Parameter } from '../../language/catalogue/entry';
import type { BuiltinArgument, Expression, LibraryCall, Target } from '../../language/program/expressions';
import type { BuiltinStatement } from '../../language/program/statements';
import { fixedSizeOf } from '../../language/program/symbols';
import type { Code } from './arithmetic/numeric-code';
import { boundsCode, channelCode, stringCode, valueCode } from './expressions';
import type { FunctionCode } from './function-code';
import { arrayCode, quote } from './javascript';
import { matrixCode } from './matrices';
import { storeCode } from './places';
import { fittedCode, limitCode } from './storage';

export function linkCode(code: FunctionCode, name: string, form = 0, outputNames: readonly string[] = []): Code {
  return code.constant(`link.builtin(${quote(name)}, ${code.site()}, ${form}, ${quote(outputNames)})`);
}

export function libraryCallCode(code: FunctionCode, call: LibraryCall | BuiltinStatement, inputs = inputCodes(code, call)): Code {
  const form = call.entry.forms?.indexOf(call.form);
  return `${linkCode(code, call.entry.name, form, call.kind === 'builtin' ? call.outputNames : [])}(${inputs.join(', ')})`;
}

export function inputCodes(code: FunctionCode, call: LibraryCall | BuiltinStatement): Code[] {
  return call.form.parameters.flatMap((parameter, index) => (parameter.output ? [] : inputCode(code, parameter, call.arguments[index])));
}

function inputCode(code: FunctionCode, { type }: Parameter, argument: BuiltinArgument): Code[] {
  if (type === 'data') return [code.owner.unit.resource('data')];
  switch (argument?.kind) {
    case 'flag':
      return ['true'];
    case 'whole-array': {
      const name = code.program.nameOf(argument.array);
      return [argument.bounds ? `(${code.helper('redimension')}(${name}, ${boundsCode(code, argument.bounds)}), ${name})` : name];
    }
    case 'matrix':
      return [matrixCode(code, argument.value)];
    case 'string-limit':
      return [limitCode(code.program, argument.variable) ?? 'Infinity'];
    case 'points':
      return [arrayCode(argument.points.flatMap((point) => pointCodes(code, point)))];
    case 'values':
      return type === 'point' ? pointCodes(code, argument.values) : [valuesCode(code, type, argument.values)];
    default:
      return type === 'flag' ? ['false'] : type === 'point' ? ['undefined', 'undefined'] : ['undefined'];
  }
}

function valuesCode(code: FunctionCode, type: Parameter['type'], values: readonly Expression[]): Code {
  const [value] = values;
  switch (type) {
    case 'values':
      return arrayCode(values.map((item) => valueCode(code, item, 'unrounded')));
    case 'value':
    case 'unrounded':
      return valueCode(code, value, 'unrounded');
    case 'real':
    case 'integer':
      return code.numeric[type](value);
    case 'number':
      return code.numeric.stored(value);
    case 'channel':
      return channelCode(code, value);
    default:
      return stringCode(code, value);
  }
}

function pointCodes(code: FunctionCode, coordinates: readonly Expression[]): Code[] {
  if (coordinates.length === 2) return coordinates.map((coordinate) => code.numeric.real(coordinate));
  const point = code.temporary();
  return [`(${point} = ${code.arithmetic()}.toPoint(${code.numeric.unrounded(coordinates[0])}))[0]`, `${point}[1]`];
}

export function builtinStatementCode(code: FunctionCode, statement: BuiltinStatement): string {
  // The library writes to the elements of an array directly.
  const refits = statement.arguments.flatMap((argument) =>
    (argument?.kind === 'whole-array' && fixedSizeOf(argument.array) ? [` ${fittedCode(code, argument.array, code.program.nameOf(argument.array), 'array')};`] : []));
  const call = `${libraryCallCode(code, statement)};${refits.join('')}`;
  const { parameters } = statement.form;
  if (!parameters.some(({ output }) => output)) return call;
  const results = code.temporary();
  let position = 0;
  const stores = parameters.map(({ output, type }, index) => {
    if (!output) return '';
    const values = Array.from({ length: type === 'point' ? 2 : 1 }, () => `${results}[${position++}]`);
    const argument = statement.arguments[index];
    return argument?.kind === 'outputs' ? outputStores(code, type, argument.targets, values) : '';
  });
  return `${results} = ${call} ${stores.join('')}`;
}

function outputStores(code: FunctionCode, type: Parameter['type'], targets: readonly Target[], values: readonly Code[]): string {
  const stored = values.map((value) => (type === 'string' || type === 'number' ? value : `${code.arithmetic()}.fromReal(${value})`));
  if (targets.length === values.length) return targets.map((target, index) => storeCode(code, target, stored[index])).join('');
  const entry = findFunction('COMPLEX') as FunctionEntry;
  return storeCode(code, targets[0], code.numeric.stored({ kind: 'math', entry, operands: stored.map((part) => code.standIn(part)) }));
}
