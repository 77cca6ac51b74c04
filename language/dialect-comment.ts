import { type DialectName, isDialectName } from './dialect';

export const dialectCommentLines = 10;

/** Looks for `REM dialect: jis` or `! dialect: jis` among the first lines. Line and column count from 0. */
export function findDialectComment(lines: readonly string[]): { name: DialectName; line: number; column: number } | undefined {
  for (const [line, text] of lines.slice(0, dialectCommentLines).entries()) {
    const [, lead = '', word = ''] = /^(\s*\d*\s*(?:REM\b|!)\s*dialect\s*:\s*)(\w+)/i.exec(text) ?? [];
    const name = word.toLowerCase();
    if (isDialectName(name)) return { name, line, column: lead.length };
  }
  return undefined;
}
