import type { Target } from '../../language/program/expressions';
import type { ArrayVariable, Variable } from '../../language/program/symbols';
import type { Code } from './arithmetic/numeric-code';
import type { FunctionCode } from './function-code';
import { quote } from './javascript';
import { dataCode, fittedCode, indexCode, limitCode, storageOf, substringHelper } from './storage';

/** A target whose subscripts and substring bounds are evaluated by `setup`, once, before it is read or written. */
export interface Place {
  readonly setup: string;
  readonly read: Code;
  /** The length of the longest string that fits, if there is a limit. */
  readonly room: Code | undefined;
  write(value: Code): string;
}

export function placeOf(code: FunctionCode, target: Target): Place {
  if (target.kind === 'substring') {
    const whole = placeOf(code, target.subject);
    const [from, to] = [code.temporary(), code.temporary()];
    const read = `${substringHelper(code, 'substring', target.subject)}(${whole.read}, ${from}, ${to})`;
    return {
      setup: `${whole.setup}${from} = ${code.numeric.integer(target.from)}; ${to} = ${code.numeric.integer(target.to)}; `,
      read,
      room: whole.room && `${code.helper('roomFor')}(${read}, ${whole.read}, ${whole.room})`,
      write: (value) => whole.write(`${substringHelper(code, 'splice', target.subject)}(${value}, ${whole.read}, ${from}, ${to})`),
    };
  }
  const storage = storageOf(target);
  const index = target.kind === 'element' ? code.temporary() : undefined;
  const read = target.kind === 'element' ? `${dataCode(code.program, target.array)}[${index}]` : code.read(target.variable);
  const limit = limitCode(code.program, storage);
  return {
    setup: target.kind === 'element' ? `${index} = ${indexCode(code, target)}; ` : '',
    read,
    room: limit,
    write(value) {
      const checked = limit ? `${code.helper('withinLimit')}(${value}, ${limit}, ${quote(storage.name)})` : fittedCode(code, storage, value);
      const store = target.kind === 'element' ? `${read} = ${checked};` : code.write(target.variable, checked);
      return `${store} ${traceCode(code, storage, index, read)}`;
    },
  };
}

export function storeCode(code: FunctionCode, target: Target, value: Code): string {
  const place = placeOf(code, target);
  return place.setup + place.write(value);
}

export function traceArrayCode(code: FunctionCode, array: ArrayVariable): string {
  const tracer = code.tracer();
  return tracer ? ` ${tracer}.assignedArray(${code.site()}, ${quote(array.name)}, ${code.program.nameOf(array)});` : '';
}

function traceCode(code: FunctionCode, storage: Variable | ArrayVariable, index: Code | undefined, value: Code): string {
  const isSilent = storage.origin === 'hidden' || storage.origin === 'result';
  const tracer = isSilent ? undefined : code.tracer();
  if (!tracer) return '';
  const element = index ? `, ${code.program.nameOf(storage)}, ${index}` : '';
  return `${tracer}.assigned(${code.site()}, ${quote(storage.name)}, ${value}${element}); `;
}
