import type { Dialect } from '../../language/dialect';
import { exceptionDetails } from '../../language/messages/exception-details';
import { raise } from '../runtime/exception';

/** One field of a PRINT USING format. */
export interface Field {
  /** The literal text before it. */
  readonly lead: string;
  readonly text: string;
  readonly alignment: 'left' | 'right' | 'centre';
  /** The signs and dollars before the digits. */
  readonly floating: string;
  /** The digit places and commas before the point. */
  readonly whole: string;
  /** The number of places after the point, if there is one. */
  readonly decimals: number | undefined;
  readonly carets: number;
}

export interface Format {
  readonly fields: readonly Field[];
  /** The literal text after the last field. */
  readonly tail: string;
}

const places = { standard: '#+(?:,#+)*|%+(?:,%+)*|\\*+(?:,\\*+)*', 'decimal-basic': '[#%*](?:,?[#%*])*' };
const floats = { standard: '\\++\\$?|-+\\$?|\\$+[+-]?', 'decimal-basic': '[-+$](?:,?[-+$])*,?' };

function fieldPattern(conventions: Dialect['conventions']): RegExp {
  const number = `(${floats[conventions]})?(?:(${places[conventions]})(\\.#*)?|(\\.#+))(\\^{3,})?`;
  return new RegExp(`([<>])?${number}|([<>])`, 'g');
}

const remembered = { standard: new Map<string, Format>(), 'decimal-basic': new Map<string, Format>() };

export function parseFormat(text: string, conventions: Dialect['conventions']): Format {
  const parsed = remembered[conventions];
  let format = parsed.get(text);
  if (!format) {
    if (parsed.size > 200) parsed.clear();
    parsed.set(text, format = parse(text, conventions));
  }
  return format;
}

function parse(text: string, conventions: Dialect['conventions']): Format {
  const fields: Field[] = [];
  let end = 0;
  const literal = (stop: number): string => {
    const part = text.slice(end, stop);
    // Characters beyond ASCII are this implementation's own, and count as letters.
    const stranger = conventions === 'standard' ? /[^A-Za-z0-9 ':=!()?;/_.\u0080-\uFFFF]/.exec(part) : null;
    if (stranger) raise(8201, exceptionDetails.badFormat(text, stranger[0]));
    return part;
  };
  for (const match of text.matchAll(fieldPattern(conventions))) {
    const [, justifier = match[7], floating = '', whole = '', fraction = match[5], , carets = ''] = match;
    // A justifier stands for a copy of the character to its right.
    const copy = justifier ? (floating + whole).charAt(0) || '#' : '';
    const commas = floating.indexOf(',');
    // Among floating characters a comma makes the ones after it digit places.
    const [signs, spill] = commas < 0 ? [floating, ''] : [floating[0], floating.slice(1).replace(/[^,]/g, '#')];
    fields.push({
      lead: literal(match.index),
      text: match[0],
      alignment: justifier === '<' ? 'left' : justifier === '>' ? 'right' : 'centre',
      floating: floating ? copy + signs : '',
      whole: (floating ? spill : copy) + whole,
      decimals: fraction === undefined ? undefined : fraction.length - 1,
      carets: carets.length,
    });
    end = match.index + match[0].length;
  }
  return { fields, tail: literal(text.length) };
}
