// A template can be a string that is computed at run time, so it is read here and not by the grammar.
import { type FixedSize, parseFixedSize } from './sizes';

/** One field of a NATIVE record. */
export interface Field {
  /** As in `STRING*20`. */
  readonly text: string;
  readonly size: number | FixedSize | 'floating';
  readonly isSkipped: boolean;
  /** Whether it follows `? OF`, and so serves a whole array. */
  readonly repeats: boolean;
}

/** The most fields in a template, and the most characters or digits in all of them. */
export const templateLimit = 1_000_000;
const maxDepth = 100;

const elementStart = /\s*(SKIP\b)?\s*(?:(\d+|\?)\s*OF\b)?\s*(?:(\()|(STRING|NUMERIC)\s*\*\s*(E\b|[\d.]+))/iy;

/** The fields, with every count written out. `undefined` if the text is no template. */
export function parseTemplate(text: string): Field[] | undefined {
  let position = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  }

  function list(skipsAll: boolean, depth: number): Field[] | undefined {
    const fields: Field[] = [];
    do {
      const [, skip, count = '1', group, type, size] = take(elementStart) ?? [];
      const [isSkipped, repeats] = [skipsAll || skip !== undefined, count === '?'];
      if ((repeats && (isSkipped || group)) || Number(count) === 0 || depth > maxDepth) return undefined;
      const inner = group ? list(isSkipped, depth + 1) : type && single(type.toUpperCase(), size.toUpperCase(), isSkipped, repeats);
      const times = repeats ? 1 : Number(count);
      if (!inner || (group && !take(/\s*\)/y)) || fields.length + inner.length * times > templateLimit) return undefined;
      for (let index = 0; index < inner.length * times; index++) fields.push(inner[index % inner.length]);
    } while (take(/\s*,/y));
    return fields;
  }

  const fields = list(false, 0);
  return fields && take(/\s*$/y) && fields.reduce((sum, field) => sum + widthOf(field), 0) <= templateLimit ? fields : undefined;
}

function single(type: string, written: string, isSkipped: boolean, repeats: boolean): Field[] | undefined {
  const size = type === 'STRING' ? /^\d+$/.test(written) && Number(written) : written === 'E' ? 'floating' : parseFixedSize(written);
  return size ? [{ text: `${type}*${written}`, size, isSkipped, repeats }] : undefined;
}

function widthOf({ size }: Field): number {
  return typeof size === 'object' ? size.whole + size.fraction : size === 'floating' ? 1 : size;
}
