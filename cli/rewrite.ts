import { cliMessages } from '../language/messages/cli';
import { loadTools } from './bundles';
import { type Command, type Invocation, theOneFile, UsageError } from './command';

function refuseBoth({ options }: Invocation, one: string, other: string): void {
  if (one in options && other in options) throw new UsageError(cliMessages.exclusive(`--${one}`, `--${other}`));
}

export const formatCommand: Command = {
  synopsis: 'format FILE... [--write | --check]',
  help: cliMessages.formatHelp(),
  options: { write: 'flag', check: 'flag' },
  execute(invocation) {
    const { operands, rest, options, locale } = invocation;
    if (operands.length + rest.length === 0) throw new UsageError(cliMessages.someFiles());
    refuseBoth(invocation, 'write', 'check');
    return loadTools().formatFiles([...operands, ...rest], { mode: 'check' in options ? 'check' : 'write' in options ? 'write' : 'print', locale });
  },
};

export const renumberCommand: Command = {
  synopsis: 'renumber FILE [--start N] [--step N] [--remove] [--write]',
  help: cliMessages.renumberHelp(),
  options: { start: 'text', step: 'text', remove: 'flag', write: 'flag' },
  execute(invocation) {
    const { options, locale } = invocation;
    const [start, step] = ['start', 'step'].map((name) => {
      const value = options[name];
      refuseBoth(invocation, 'remove', name);
      if (value !== undefined && !/^0*[1-9]\d{0,8}$/.test(value)) throw new UsageError(cliMessages.notPositive(`--${name}`, value));
      return value === undefined ? undefined : Number(value);
    });
    const numbering = 'remove' in options ? 'remove' : { start, step };
    return loadTools().renumberFile(theOneFile(invocation), numbering, { mode: 'write' in options ? 'write' : 'print', locale });
  },
};

export const convertCommand: Command = {
  synopsis: 'convert FILE [--write]',
  help: cliMessages.convertHelp(),
  options: { write: 'flag' },
  execute: (invocation) =>
    loadTools().convertFile(theOneFile(invocation), { mode: 'write' in invocation.options ? 'write' : 'print', locale: invocation.locale }),
};
