import { accessSync, constants, existsSync } from 'node:fs';
import path from 'node:path';
import { isatty } from 'node:tty';
import { type ArithmeticName, arithmeticNames, type DialectName, dialectNames } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { permissions } from '../language/messages/system';
import type { Policies } from '../runner/consent';
import { exitStatus } from '../runner/exit-status';
import { limitRanges } from '../runner/memory-limit';
import { ProgramRun } from '../runner/program-run';
import type { RunOptions } from '../runner/protocol';
import { formatEnding } from '../runner/reports';
import { type Command, type Invocation, UsageError } from './command';
import { savePicture } from './save-picture';
import { StandardStreams } from './standard-streams';

/** Those that a built program takes too. */
export const optionsOfAnyRun: Command['options'] = {
  'png': 'text', 'svg': 'text', 'seed': 'text', 'time-limit': 'text', 'memory': 'text', 'stack': 'text', 'allow': 'text',
};

export const runCommand: Command = {
  synopsis: 'run FILE [--dialect D] [--arithmetic A] [--png OUT] [--svg OUT] [--seed N] [--time-limit S] [--memory MB] [--stack MB] [--allow P] [-- ARG...]',
  help: cliMessages.runHelp(),
  options: { dialect: dialectNames, arithmetic: arithmeticNames, ...optionsOfAnyRun },
  execute: (invocation) => runProgram(invocation, optionsOf(invocation)),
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

/** Asked before the run, as it would be too late to find out after a night of computing. */
function canWrite(file: string | undefined, { locale }: Invocation): boolean {
  try {
    if (file) accessSync(existsSync(file) ? file : path.dirname(file), constants.W_OK);
    return true;
  } catch (error) {
    console.error(`fullbasic: ${cliMessages.cannotWrite(file as string, (error as Error).message)[locale]}`);
    return false;
  }
}

export async function runProgram(invocation: Invocation, options: RunOptions): Promise<number> {
  const { locale, options: { png, svg } } = invocation;
  if (!canWrite(png, invocation) || !canWrite(svg, invocation)) return exitStatus.unwritable;
  const streams = new StandardStreams({ send: (command) => run.send(command), stop: () => run.stop() }, options.interactive, locale);
  const run: ProgramRun = new ProgramRun(options, streams);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => run.stop());

  const ending = await run.ending;
  streams.input.close();
  const outputFault = streams.fault;
  // A reader such as `head` has had enough.
  if (outputFault?.code === 'EPIPE') return exitStatus.ended;
  streams.tell(
    outputFault
      ? `fullbasic: ${cliMessages.cannotWrite('stdout', outputFault.message)[locale]}\n`
      : formatEnding(ending, options.path, locale),
  );
  const hasRun = ending.kind !== 'rejected' && ending.kind !== 'unreadable';
  const isSaved = !hasRun || savePicture(run.picture, { png, svg }, locale);
  return outputFault || !isSaved ? exitStatus.unwritable : exitStatus[ending.kind];
}
