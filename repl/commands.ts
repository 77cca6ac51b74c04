import { type Segment, wholeProgram } from '../language/editing/listing';
import { replMessages } from '../language/messages/repl';
import type { Text } from '../language/messages/text';

export type EditingCommand =
  | { readonly name: 'LIST' | 'DELETE' | 'EXTRACT'; readonly segments: readonly Segment[] }
  | { readonly name: 'RENUMBER'; readonly segment: Segment; readonly start: number | undefined; readonly step: number | undefined }
  | { readonly name: 'LOAD' | 'SAVE'; readonly file: string | undefined }
  | { readonly name: 'RUN' | 'NEW' | 'HELP' | 'BYE' };

/** Why what was typed has not been done. */
export class Refused {
  constructor(readonly reason: Text) {}
}

const forms = {
  LIST: 'LIST [100, 200 TO LAST, ...]',
  DELETE: 'DELETE 100, 200 TO LAST, ...',
  EXTRACT: 'EXTRACT 100, 200 TO LAST, ...',
  RENUMBER: 'RENUMBER [200 TO LAST] [AT 100] [STEP 10]',
  LOAD: 'LOAD "name.bas"',
  SAVE: 'SAVE ["name.bas"]',
  RUN: 'RUN',
  NEW: 'NEW',
  HELP: 'HELP',
  BYE: 'BYE',
} as const;

type CommandName = keyof typeof forms;
export const commandNames = Object.keys(forms) as CommandName[];
const synonyms: Readonly<Record<string, CommandName>> = { RENUM: 'RENUMBER', QUIT: 'BYE', EXIT: 'BYE' };

/**
 * Reads a command, or gives nothing if the text is a statement. Full-width letters are taken as they were meant.
 *
 * @param numbers The program's line numbers, for FIRST and LAST.
 */
export function parseCommand(text: string, numbers: readonly number[]): EditingCommand | undefined {
  const [, typed = '', rest = ''] = /^\s*([A-Za-zＡ-Ｚａ-ｚ]+)(.*)$/s.exec(text) ?? [];
  const word = typed.normalize('NFKC').toUpperCase();
  const name = synonyms[word] ?? commandNames.find((known) => known === word);
  const operands = rest.normalize('NFKC').toUpperCase().trim();
  // `list = 1`, `run2(i) = 0`, `DELETE #1` and `EXIT DO` are statements.
  if (!name || /^[\w$]*\s*[=(#]/.test(rest.normalize('NFKC')) || (word === 'EXIT' && operands !== '')) return undefined;
  const malformed = new Refused(replMessages.malformed(forms[name]));

  function segmentOf(written: string): Segment {
    const match = /^(\d+|FIRST|LAST)(?:\s*(?:TO|-)\s*(\d+|FIRST|LAST))?$/.exec(written.trim());
    if (!match) throw malformed;
    const [from, to] = [match[1], match[2] ?? match[1]].map((end) =>
      (end === 'FIRST' ? numbers[0] ?? 0 : end === 'LAST' ? numbers.at(-1) ?? Infinity : Number(end)));
    if (from > to && !/FIRST|LAST/.test(written)) throw new Refused(replMessages.backwards(from, to));
    return { from, to };
  }

  switch (name) {
    case 'LIST':
    case 'DELETE':
    case 'EXTRACT':
      return { name, segments: name === 'LIST' && operands === '' ? [wholeProgram] : operands.split(/[,、]/).map(segmentOf) };
    case 'RENUMBER': {
      const [, segment, ...values] = /^(.*?)\s*(?:AT\s*(\d+))?\s*(?:STEP\s*(\d+))?$/s.exec(operands) as RegExpExecArray;
      const [start, step] = values.map((value) => (value === undefined ? undefined : Number(value)));
      if (start === 0 || step === 0) throw new Refused(replMessages.zeroNumbering());
      return { name, segment: segment === '' ? wholeProgram : segmentOf(segment), start, step };
    }
    case 'LOAD':
    case 'SAVE': {
      const file = rest.trim().replace(/^["“”＂](.*?)["“”＂]?$/s, '$1');
      if (name === 'LOAD' && file === '') throw malformed;
      return { name, file: file || undefined };
    }
    default:
      if (operands !== '') throw malformed;
      return { name };
  }
}
