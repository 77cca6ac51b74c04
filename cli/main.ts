#!/usr/bin/env node
import { findSimilar } from '../language/checker/similar';
import { cliMessages } from '../language/messages/cli';
import { runnerMessages } from '../language/messages/runner';
import { version } from '../package.json';
import { exitStatus } from '../runner/exit-status';
import { buildCommand } from './build';
import { checkCommand } from './check';
import { type Command, localeFor, parseInvocation, UsageError } from './command';
import { dapCommand } from './dap';
import { lspCommand } from './lsp';
import { replCommand } from './repl';
import { convertCommand, formatCommand, renumberCommand } from './rewrite';
import { runCommand } from './run';

const commands = new Map<string, Command>(Object.entries({
  run: runCommand, repl: replCommand, check: checkCommand, format: formatCommand, renumber: renumberCommand,
  convert: convertCommand, build: buildCommand, lsp: lspCommand, dap: dapCommand,
}));

const args = process.argv.slice(2);
const ownArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
const locale = localeFor(ownArgs);
const nameIndex = args[0] === '--lang' ? 2 : args[0]?.startsWith('--lang=') ? 1 : 0;
const name = ownArgs.at(nameIndex);
const command = commands.get(name ?? '');

function usageOf(shown: Iterable<Command>): string {
  return [...shown].map(({ synopsis }) => `  fullbasic ${synopsis}`).join('\n');
}

async function main(): Promise<number | undefined> {
  if (name === 'help' || ownArgs.includes('--help') || ownArgs.includes('-h')) {
    const topic = command ?? commands.get(args[nameIndex + 1]);
    const usage = cliMessages.usage(usageOf(topic ? [topic] : commands.values()));
    console.log(`${usage[locale]}\n\n${(topic?.help ?? cliMessages.overview())[locale]}`);
    return 0;
  }
  if (name === '--version') {
    console.log(version);
    return 0;
  }
  if (!command) throw new UsageError(name === undefined ? cliMessages.noCommand() : cliMessages.unknownCommand(name, findSimilar(name, commands.keys())));
  return command.execute(parseInvocation(args.toSpliced(nameIndex, 1), { ...command.options, lang: ['en', 'ja'] }, locale));
}

function explain(error: unknown): number {
  if (!(error instanceof UsageError)) {
    console.error(`fullbasic: ${runnerMessages.internalError(String(error))[locale]}`);
    return exitStatus.failed;
  }
  console.error(
    `fullbasic: ${error.message[locale]}\n${cliMessages.usage(usageOf(command ? [command] : commands.values()))[locale]}`,
  );
  return exitStatus.usage;
}

void main().catch(explain).then((status) => (process.exitCode = status));
