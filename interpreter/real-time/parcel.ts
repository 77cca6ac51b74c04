import { exceptionDetails } from '../../language/messages/exception-details';
import { realTimeMessages } from '../../language/messages/real-time';
import { fieldText } from '../../language/program/real-time';
import { stringConstant } from '../../language/source/string-constant';
import { describeShape } from '../arrays/shapes';
import { parseReply } from '../io/reply';
import type { Arithmetic } from '../numbers/arithmetic';
import { allocateStrings, BasicArray, extentOf, sizeOf } from '../runtime/array';
import { raise } from '../runtime/exception';
import { admit } from '../text/characters';
import type { Station } from './port';

/** A value for each field of a structure. Arrays are copies, which nothing changes. */
export interface Parcel {
  readonly values: readonly unknown[];
  readonly arithmetic: Arithmetic;
}

export function pack({ info, name }: Station, given: readonly unknown[], arithmetic: Arithmetic): Parcel {
  const values = given.map((value, index) => {
    if (!(value instanceof BasicArray)) return value;
    const [has, needs] = [describeShape(value), describeShape({ extents: info.fields[index].bounds?.map(extentOf) ?? [] })];
    return has === needs ? value.copy(name) : raise(6001, exceptionDetails.shapesDiffer(needs, has));
  });
  return { values, arithmetic };
}

/** Zeros and empty strings. */
export function blankValues({ info, name }: Station, arithmetic: Arithmetic): unknown[] {
  return info.fields.map(({ type, bounds }) => {
    if (bounds) return new BasicArray<unknown>(name, bounds, type === 'string' ? allocateStrings : (size) => arithmetic.allocate(size));
    return type === 'string' ? '' : arithmetic.zero;
  });
}

/** Every value, with commas between, as INPUT would take them. */
export function lineOf({ values, arithmetic }: Parcel, form: 'serialize' | 'format' = 'serialize'): string {
  return values.flatMap((value) => (value instanceof BasicArray ? value.elements() : [value]))
    .map((value) => (typeof value === 'string' ? stringConstant(value) : arithmetic[form](value))).join(',');
}

export function valuesIn(line: string, station: Station, arithmetic: Arithmetic): unknown[] {
  const { fields } = station.info;
  const refuse = (code: number): never => raise(code, realTimeMessages.badRecord(station.name, line, fields.map(fieldText).join(', ')));
  const { data, ending } = parseReply(line, { strict: false, minimal: false });
  const count = fields.reduce((total, { bounds = [] }) => total + sizeOf(bounds), 0);
  if (ending === 'malformed') refuse(8105);
  if (data.length !== count) refuse(data.length < count ? 8012 : 8013);
  let position = 0;
  const next = (index: number): unknown => {
    const { text, quoted } = data[position++];
    if (fields[index].type === 'string') return admit(text);
    const number = quoted ? 'invalid' : arithmetic.parse(text.normalize('NFKC'));
    return number === 'invalid' ? refuse(8101) : number === 'overflow' ? raise(1008, exceptionDetails.numberTooLarge(text)) : number;
  };
  return blankValues(station, arithmetic).map((blank, index) => {
    if (!(blank instanceof BasicArray)) return next(index);
    for (let element = 0; element < blank.size; element++) blank.data[element] = next(index);
    return blank;
  });
}
