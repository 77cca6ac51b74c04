// The entry point of a file that `fullbasic build` has written. The same file is its own worker.
import { isMainThread } from 'node:worker_threads';
import type { CompiledProgram } from '../interpreter/compiler/compiled-program';
import { cliMessages } from '../language/messages/cli';
import { exitStatus } from '../runner/exit-status';
import { work } from '../runner/work';
import { localeFor, parseInvocation, UsageError } from './command';
import { runProgram } from './run';
import { optionsOf, optionsOfAnyRun } from './run-options';

/** The main program under the empty name, and the others under the names that CHAIN gives them. */
export type EmbeddedPrograms = readonly (readonly [name: string, program: CompiledProgram])[];

declare const embeddedPrograms: EmbeddedPrograms;

async function main(): Promise<number> {
  const args = process.argv.slice(2);
  const locale = localeFor(args);
  try {
    const given = parseInvocation(args, { ...optionsOfAnyRun, lang: ['en', 'ja'] }, locale);
    const invocation = { ...given, operands: [__filename], rest: [...given.operands, ...given.rest] };
    return await runProgram(invocation, { ...optionsOf(invocation), workerScript: __filename });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message[locale]);
    return exitStatus.usage;
  }
}

if (isMainThread) {
  void main().then((status) => (process.exitCode = status));
} else {
  work((_, name = '') => {
    const program = new Map(embeddedPrograms).get(name);
    return program ? { diagnostics: [], program } : { problem: cliMessages.notBuiltIn() };
  });
}
