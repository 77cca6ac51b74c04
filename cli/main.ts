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

function usageOf({ synopsis }: Command): string {
  return cliMessages.usage(`  fullbasic ${synopsis}`)[locale];
}

function commandMeantBy(typed: string): string | undefined {
  const small = typed.toLowerCase();
  return commands.has(small) ? small : findSimilar(small, commands.keys());
}

async function main(): Promise<number | undefined> {
  if (name === 'help' || ownArgs.includes('--help') || ownArgs.includes('-h')) {
    const topic = command ?? commands.get(args[nameIndex + 1]);
    console.log(topic ? `${usageOf(topic)}\n\n${topic.help[locale]}` : cliMessages.overview()[locale]);
    return 0;
  }
  if (name === '--version' || name === '-v') {
    console.log(version);
    return 0;
  }
  if (!command) throw new UsageError(name === undefined ? cliMessages.noCommand() : cliMessages.unknownCommand(name, commandMeantBy(name)));
  return command.execute(parseInvocation(args.toSpliced(nameIndex, 1), { ...command.options, lang: ['en', 'ja'] }, locale));
}

function explain(error: unknown): number {
  if (!(error instanceof UsageError)) {
    console.error(`fullbasic: ${runnerMessages.internalError(String(error))[locale]}`);
    return exitStatus.failed;
  }
  const advice = command ? `${usageOf(command)}\n${cliMessages.seeHelp(`fullbasic ${name}`)[locale]}` : `\n${cliMessages.overview()[locale]}`;
  console.error(`fullbasic: ${error.message[locale]}\n${advice}`);
  return exitStatus.usage;
}

void main().catch(explain).then((status) => (process.exitCode = status));
