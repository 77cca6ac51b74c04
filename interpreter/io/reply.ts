import type { Dialect } from '../../language/dialect';
import type { Datum } from '../../language/program/statements';

/** A line of input, split at its commas. */
export interface Reply {
  readonly data: readonly Datum[];
  /** What follows the last sound datum. */
  readonly ending: 'complete' | 'continued' | 'malformed';
}

export interface ReplyRules {
  /** Whether an unquoted datum is limited to letters, digits, `+`, `-`, `.` and spaces, and cannot be empty. */
  readonly strict: boolean;
  /** Whether `""` and a final comma are faults. */
  readonly minimal: boolean;
}

export function rulesOf({ conventions, checksWholeReply }: Dialect): ReplyRules {
  return { strict: conventions === 'standard', minimal: checksWholeReply };
}

const datumPattern = /[ \t\u00A0\u3000]*(?:"((?:[^"]|"")*)"[ \t\u00A0\u3000]*|([^,"]*))(,|$)/y;

export function parseReply(line: string, { strict, minimal }: ReplyRules): Reply {
  const data: Datum[] = [];
  datumPattern.lastIndex = 0;
  for (;;) {
    const match = datumPattern.exec(line);
    if (!match) return { data, ending: 'malformed' };
    const [, quoted, bare, comma] = match;
    const text = quoted?.replaceAll('""', '"') ?? bare.trimEnd();
    const isEmpty = quoted === undefined && text === '';
    if (isEmpty && !comma && data.length > 0) return { data, ending: minimal ? 'malformed' : 'continued' };
    if (isEmpty && strict) return { data, ending: comma ? 'malformed' : 'complete' };
    // Characters beyond ASCII are this implementation's own, and count as letters.
    const isFaulty = quoted === undefined ? strict && /[^A-Za-z0-9+\-. \u0080-\uFFFF]/.test(text) : minimal && quoted.includes('"');
    if (isFaulty) return { data, ending: 'malformed' };
    data.push({ text, quoted: quoted !== undefined });
    if (!comma) return { data, ending: 'complete' };
  }
}
