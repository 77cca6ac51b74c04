import { eastAsianWidth } from 'get-east-asian-width';

const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The number of terminal columns that a text fills: two for a kanji, none for a combining mark. */
export function displayWidth(text: string): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!zeroWidth.test(character)) width += eastAsianWidth(character.codePointAt(0) as number);
  }
  return width;
}
