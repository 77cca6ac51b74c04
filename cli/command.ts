import { parseArgs } from 'node:util';
import { findSimilar } from '../language/checker/similar';
import { cliMessages } from '../language/messages/cli';
import { type Locale, localeOf, type Text } from '../language/messages/text';

export class UsageError {
  constructor(readonly message: Text) {}
}

export interface Invocation {
  readonly operands: readonly string[];
  /** What follows `--`. */
  readonly rest: readonly string[];
  readonly options: Readonly<Record<string, string | undefined>>;
  readonly locale: Locale;
}

/** The values that an option takes: some words, any text, or none. */
export type OptionValues = readonly string[] | 'text' | 'flag';

export interface Command {
  readonly synopsis: string;
  readonly help: Text;
  readonly options: Readonly<Record<string, OptionValues>>;
  /** Gives the exit status, or nothing if the process is to live on as a server. */
  execute(invocation: Invocation): Promise<number | undefined>;
}

/** Found before the arguments are parsed, since a fault in them is told in this language. */
export function localeFor(args: readonly string[]): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return localeOf(/(?:^| )--lang[ =](\S+)/.exec(args.join(' '))?.[1] ?? (LC_ALL || LC_MESSAGES || LANG));
}

export function parseInvocation(args: string[], known: Command['options'], locale: Locale): Invocation {
  const types = Object.entries(known).map(([name, values]) =>
    [name, { type: values === 'flag' ? 'boolean' : 'string', ...(name === 'output' && { short: 'o' }) }] as const);
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const [operands, rest]: string[][] = [[], []];
  const options: Record<string, string | undefined> = {};
  let list = operands;
  for (const token of tokens) {
    if (token.kind === 'option-terminator') list = rest;
    else if (token.kind === 'positional') list.push(token.value);
    else {
      const { name, rawName, value } = token;
      if (!Object.hasOwn(known, name)) {
        throw new UsageError(cliMessages.unknownOption(rawName, findSimilar(rawName, Object.keys(known).map((option) => `--${option}`))));
      }
      const values = known[name];
      if (values !== 'flag' && (!value || value.startsWith('--'))) throw new UsageError(cliMessages.missingValue(rawName));
      if (typeof values !== 'string' && !values.includes(value ?? '')) {
        throw new UsageError(cliMessages.badValue(rawName, value ?? '', values));
      }
      options[name] = value ?? '';
    }
  }
  return { operands, rest, options, locale };
}

export function theOneFile({ operands, rest }: Invocation): string {
  const files = [...operands, ...rest];
  if (files.length !== 1) throw new UsageError(cliMessages.oneFile());
  return files[0];
}
