import path from 'node:path';
import { type ArithmeticName, arithmeticNames, type DialectName, dialectNames } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { loadTools } from './bundles';
import { type Command, theOneFile, UsageError } from './command';

export const buildCommand: Command = {
  synopsis: 'build FILE -o OUT.js [--dialect D] [--arithmetic A]',
  help: cliMessages.buildHelp(),
  options: { output: 'text', dialect: dialectNames, arithmetic: arithmeticNames },
  execute(invocation) {
    const { options: { output, dialect, arithmetic }, locale } = invocation;
    const file = theOneFile(invocation);
    if (output === undefined) throw new UsageError(cliMessages.noOutput());
    if (path.resolve(output) === path.resolve(file)) throw new UsageError(cliMessages.outputIsInput());
    return loadTools().buildFile(file, output, { dialect: dialect as DialectName | undefined, arithmetic: arithmetic as ArithmeticName | undefined }, locale);
  },
};
