import { holdsTransform, type MatrixExpression, type Range, type Section } from '../../language/program/matrices';
import type { Dimensioning, MatrixAssignment } from '../../language/program/statements';
import type { Code } from './arithmetic/numeric-code';
import { libraryCallCode } from './builtins';
import { boundsCode, stringCode } from './expressions';
import type { FunctionCode } from './function-code';
import { arrayCode, quote } from './javascript';
import { storeCode, traceArrayCode } from './places';

function algebraCode(code: FunctionCode): Code {
  return code.constant(`new ${code.helper('Algebra')}(${code.arithmetic()})`);
}

function rangeCode(code: FunctionCode, { from, to }: Range): Code {
  return `${code.numeric.integer(from)}, ${code.numeric.integer(to)}`;
}

function sectionCode(code: FunctionCode, { array, axis, from, to }: Section): Code {
  const last = to ? code.numeric.integer(to) : 'undefined';
  return `{ array: ${code.program.nameOf(array)}, axis: ${axis}, from: ${code.numeric.integer(from)}, to: ${last} }`;
}

/** `target` is the array whose shape ZER, CON, IDN and NUL$ take when they have no bounds. */
export function matrixCode(code: FunctionCode, matrix: MatrixExpression, target: Code = 'undefined'): Code {
  const operand = (part: MatrixExpression): Code => matrixCode(code, part, target);
  switch (matrix.kind) {
    case 'whole-array': {
      const name = code.program.nameOf(matrix.array);
      return matrix.substring ? `${code.helper('substrings')}(${name}, ${rangeCode(code, matrix.substring)})` : name;
    }
    case 'section':
      return `${code.helper('readSection')}(${sectionCode(code, matrix)})`;
    case 'fill': {
      const bounds = matrix.bounds ? boundsCode(code, matrix.bounds) : 'undefined';
      return `${code.helper('fill')}(${code.site()}, ${quote(matrix.name)}, ${bounds}, ${target})`;
    }
    case 'combine': {
      const method = { '+': 'add', '-': 'subtract', '*': 'multiply', CROSS: 'cross', '&': undefined }[matrix.operator];
      return `${method ? `${algebraCode(code)}.${method}` : code.helper('concatenate')}(${operand(matrix.left)}, ${operand(matrix.right)})`;
    }
    case 'scale':
      return `${algebraCode(code)}.scale(${code.numeric.unrounded(matrix.factor)}, ${operand(matrix.operand)})`;
    case 'affix': {
      const parts = matrix.side === 'before'
        ? [stringCode(code, matrix.text), operand(matrix.operand)]
        : [operand(matrix.operand), stringCode(code, matrix.text)];
      return `${code.helper('concatenate')}(${parts.join(', ')})`;
    }
    case 'power':
      return `${algebraCode(code)}.power(${operand(matrix.operand)}, ${code.numeric.real(matrix.exponent)})`;
    case 'apply':
      return `${algebraCode(code)}.${{ TRN: 'transpose', INV: 'invert', CNJ: 'conjugate' }[matrix.name]}(${operand(matrix.operand)})`;
    case 'vector':
      return `${code.helper('vectorOf')}(${arrayCode(matrix.elements.map((element) => code.numeric.stored(element)))})`;
    case 'transform':
      return `${algebraCode(code)}.fromTransform(${libraryCallCode(code, matrix.call)})`;
  }
}

/** One factor of a DRAW's transform. */
export function transformCode(code: FunctionCode, factor: MatrixExpression): Code {
  if (factor.kind === 'transform') return libraryCallCode(code, factor.call);
  return factor.kind === 'whole-array' ? matrixCode(code, factor) : `${algebraCode(code)}.toTransform(${matrixCode(code, factor)})`;
}

export function matrixAssignmentCode(code: FunctionCode, { target, value }: MatrixAssignment): string {
  if (target.kind === 'section') return `${code.helper('writeSection')}(${sectionCode(code, target)}, ${matrixCode(code, value)});`;
  if (target.kind === 'unpack') {
    const data = code.temporary();
    const stores = target.targets.map((item, index) => storeCode(code, item, `${data}[${index}]`));
    return `${data} = ${code.helper('unpack')}(${matrixCode(code, value)}, ${stores.length}); ${stores.join('')}`;
  }
  const name = code.program.nameOf(target.array);
  const trace = traceArrayCode(code, target.array);
  if (target.substring) {
    return `${code.helper('spliceAll')}(${name}, ${rangeCode(code, target.substring)}, ${matrixCode(code, value, name)});${trace}`;
  }
  return `${code.helper(holdsTransform(value) ? 'assignTransform' : 'assign')}(${name}, ${matrixCode(code, value, name)});${trace}`;
}

export function dimensioningCode(code: FunctionCode, { kind, arrays }: Dimensioning): string {
  const helper = code.helper(kind === 'dim' ? 'dimension' : 'reshape');
  return arrays.map(({ array, bounds }) => `${helper}(${code.program.nameOf(array)}, ${boundsCode(code, bounds)});`).join(' ');
}
