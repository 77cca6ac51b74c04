import { accessSync, constants, existsSync } from 'node:fs';
import path from 'node:path';
import { arithmeticNames, dialectNames } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { exitStatus } from '../runner/exit-status';
import { ProgramRun } from '../runner/program-run';
import type { RunOptions } from '../runner/protocol';
import { formatEnding } from '../runner/reports';
import type { Command, Invocation } from './command';
import { optionsOf, optionsOfAnyRun } from './run-options';
import { savePicture } from './save-picture';
import { StandardStreams } from './standard-streams';

export const runCommand: Command = {
  synopsis: 'run FILE [--dialect D] [--arithmetic A] [--png OUT] [--svg OUT] [--seed N] [--time-limit S] [--memory MB] [--stack MB] [--allow P] [-- ARG...]',
  help: cliMessages.runHelp(),
  options: { dialect: dialectNames, arithmetic: arithmeticNames, ...optionsOfAnyRun },
  execute: (invocation) => runProgram(invocation, optionsOf(invocation)),
};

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
