import { cliMessages } from '../language/messages/cli';
import type { Locale } from '../language/messages/text';
import { loadBundle } from './bundles';
import type { Command } from './command';

export const dapCommand: Command = {
  synopsis: 'dap',
  help: cliMessages.dapHelp(),
  options: { stdio: 'flag' },
  async execute({ locale }) {
    loadBundle<{ serve(locale: Locale): void }>('debug-adapter').serve(locale);
    return undefined;
  },
};
