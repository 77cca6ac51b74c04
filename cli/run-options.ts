import { isatty } from 'node:tty';
import type { ArithmeticName, DialectName } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { permissions } from '../language/messages/system';
import type { Policies } from '../runner/consent';
import { limitRanges } from '../runner/memory-limit';
import type { RunOptions } from '../runner/protocol';
import { type Command, type Invocation, UsageError } from './command';

/** Those that a built program takes too. */
export const optionsOfAnyRun: Command['options'] = {
  'png': 'text', 'svg': 'text', 'seed': 'text', 'time-limit': 'text', 'memory': 'text', 'stack': 'text', 'allow': 'text',
};

export function optionsOf({ operands, rest, options }: Invocation): RunOptions {
  if (operands.length !== 1) {
    throw new UsageError(operands.length === 0 ? cliMessages.nothingToRun() : cliMessages.extraOperand(operands[1]));
  }
  if (options.seed !== undefined && !/^\d{1,15}$/.test(options.seed)) throw new UsageError(cliMessages.badSeed(options.seed));
  const timeLimit = limitOf(options, 'time-limit', 0.001, 1_000_000);
  return {
    path: operands[0],
    args: rest,
    dialect: options.dialect as DialectName | undefined,
    arithmetic: options.arithmetic as ArithmeticName | undefined,
    seed: options.seed === undefined ? undefined : Number(options.seed),
    interactive: isatty(0) && isatty(1),
    timeLimitSeconds: timeLimit,
    memoryMb: limitOf(options, 'memory', ...limitRanges.memory),
    stackMb: limitOf(options, 'stack', ...limitRanges.stack),
    // Piped input is the program's, and must not be able to answer for the user.
    asks: isatty(0) && isatty(2) && timeLimit === undefined ? 'in-terminal' : undefined,
    policies: policiesOf(options.allow),
    pictureUses: { watched: false, vectors: options.svg !== undefined },
  };
}

function limitOf(options: Invocation['options'], name: string, least: number, most: number): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (!(Number(text) >= least && Number(text) <= most)) throw new UsageError(cliMessages.badLimit(`--${name}`, text, least, most));
  return Number(text);
}

function policiesOf(allowed: string | undefined): Policies {
  const words = allowed?.split(',') ?? [];
  const unknown = words.find((word) => !permissions.some((permission) => permission === word));
  if (unknown !== undefined) throw new UsageError(cliMessages.badValue('--allow', unknown, [...permissions, permissions.join()]));
  return Object.fromEntries(words.map((word) => [word, 'always']));
}
