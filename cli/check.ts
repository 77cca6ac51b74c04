import { type DialectName, dialectNames } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import { loadTools } from './bundles';
import { type Command, UsageError } from './command';

export const checkCommand: Command = {
  synopsis: 'check FILE|FOLDER... [--dialect D] [--format text|json] [--hints]',
  help: cliMessages.checkHelp(),
  options: { dialect: dialectNames, format: ['text', 'json'], hints: 'flag' },
  execute({ operands, rest, options, locale }) {
    const paths = [...operands, ...rest];
    if (paths.length === 0) throw new UsageError(cliMessages.nothingToCheck());
    const settings = { dialect: options.dialect as DialectName | undefined, json: options.format === 'json', hints: options.hints !== undefined, locale };
    return loadTools().checkFiles(paths, settings);
  },
};
