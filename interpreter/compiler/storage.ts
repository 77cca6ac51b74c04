import type { ElementReference, Expression, Target, VariableReference } from '../../language/program/expressions';
import { type ArrayVariable, fixedSizeOf, type Variable } from '../../language/program/symbols';
import { extentOf } from '../runtime/array';
import type { Code } from './arithmetic/numeric-code';
import type { FunctionCode } from './function-code';
import { numberCode, quote } from './javascript';
import type { ProgramCode } from './program-code';

export function isReferenceParameter({ origin, owner }: Variable | ArrayVariable): boolean {
  return origin === 'parameter' && (owner.kind === 'sub' || owner.kind === 'picture');
}

/** Whether a variable is reached through `.v`, and is not a plain local. */
export function isCell(program: ProgramCode, variable: Variable): boolean {
  return isReferenceParameter(variable) || program.usage.shared.has(variable) || (program.debug && variable.origin !== 'hidden');
}

export function variableCode(program: ProgramCode, variable: Variable): Code {
  return isCell(program, variable) ? `${program.nameOf(variable)}.v` : program.nameOf(variable);
}

/** The bounds of such an array are written into its subscripts, and its storage has a name of its own. */
export function hasFixedShape(program: ProgramCode, array: ArrayVariable): boolean {
  return array.bounds !== undefined && !program.usage.reshaped.has(array);
}

export function dataCode(program: ProgramCode, array: ArrayVariable): Code {
  return `${program.nameOf(array)}${hasFixedShape(program, array) ? '_data' : '.data'}`;
}

/** The position of an element in its array's storage. */
export function indexCode(code: FunctionCode, { array, subscripts }: ElementReference): Code {
  const name = code.program.nameOf(array);
  const bounds = hasFixedShape(code.program, array) ? array.bounds : undefined;
  return subscripts.reduce((before: Code, subscript, axis) => {
    const lower = bounds ? numberCode(bounds[axis].lower) : `${name}.lower${axis}`;
    const extent = bounds ? String(extentOf(bounds[axis])) : `${name}.extent${axis}`;
    const offset = code.temporary();
    const value = code.numeric.integer(subscript);
    const checked = `((${offset} = ${value} - ${lower}) >= 0 && ${offset} < ${extent} ? ${offset} : ${name}.outside(${axis}, ${offset}))`;
    return axis === 0 ? checked : `(${before} * ${extent} + ${checked})`;
  }, '');
}

export function newCell(code: FunctionCode, variable: Pick<Variable, 'type' | 'maxLength'>, value: Code): Code {
  if (variable.type === 'numeric' && code.numeric.storesDoubles) return `new ${code.helper('DoubleCell')}(${value})`;
  return `new ${code.helper('Cell')}(${value}, ${variable.maxLength ?? Infinity})`;
}

export function referenceCode(code: FunctionCode, target: VariableReference | ElementReference): Code {
  if (target.kind === 'variable') return code.program.nameOf(target.variable);
  return `new ${code.helper('ElementReference')}(${code.program.nameOf(target.array)}, ${indexCode(code, target)})`;
}

/** The limit on the length of a string variable or element, unless it is known to have none. */
export function limitCode(program: ProgramCode, storage: Variable | ArrayVariable): Code | undefined {
  if (storage.type !== 'string') return undefined;
  if (isReferenceParameter(storage)) return program.usage.limitsStrings ? `${program.nameOf(storage)}.maxLength` : undefined;
  return storage.maxLength?.toString();
}

/** Fits a number, or every element of an array, to the size of a fixed-decimal variable. Other values are left alone. */
export function fittedCode(code: FunctionCode, storage: Variable | ArrayVariable, value: Code, what: 'value' | 'array' = 'value'): Code {
  const size = fixedSizeOf(storage);
  if (!size) return value;
  return `${code.support(what === 'array' ? 'fitArray' : 'fit')}(${value}, ${code.constant(quote(size))}, ${quote(storage.name)})`;
}

export function storageOf(target: Target): Variable | ArrayVariable {
  const whole = target.kind === 'substring' ? target.subject : target;
  return whole.kind === 'variable' ? whole.variable : whole.array;
}

/** The `Pieces` of a string variable, if it has them. */
export function piecesCode(code: FunctionCode, subject: Expression | undefined): Code | undefined {
  const hasPieces = subject?.kind === 'variable' && code.program.usage.edited.has(subject.variable) && code.options.characters !== 'bytes';
  return hasPieces ? code.constant(`new ${code.helper('Pieces')}(/* ${code.program.nameOf(subject.variable)} */)`) : undefined;
}

export function substringHelper(code: FunctionCode, name: 'substring' | 'splice', subject?: Expression): Code {
  const pieces = piecesCode(code, subject);
  if (pieces) return `${pieces}.${name}`;
  return code.helper(code.options.characters === 'bytes' ? ({ substring: 'byteSubstring', splice: 'byteSplice' } as const)[name] : name);
}
