import type { Text } from './text';

/** Sentences that give the values behind an exception. */
export const exceptionDetails = {
  subscript: (value: number, array: string): Text => ({
    en: `subscript ${value} is outside ${array}`,
    ja: `添字 ${value} は ${array} の範囲外です`,
  }),
  capacity: (name: string, size: number, capacity: number): Text => ({
    en: `${name} was declared with room for ${capacity} elements, but needs ${size}`,
    ja: `${name} の大きさは ${capacity} と宣言されていますが、${size} 個の要素が必要です`,
  }),
  arrayTooLarge: (name: string, size: number, limit: number): Text => ({
    en: `${name} would have ${size} elements; the limit is ${limit}`,
    ja: `${name} の要素数が ${size} になります。上限は ${limit} です`,
  }),
};
