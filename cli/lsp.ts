import { cliMessages } from '../language/messages/cli';
import { loadBundle } from './bundles';
import type { Command } from './command';

export const lspCommand: Command = {
  synopsis: 'lsp [--stdio]',
  help: cliMessages.lspHelp(),
  // vscode-languageclient adds the second, and vscode-languageserver reads it.
  options: { stdio: 'flag', clientProcessId: 'text' },
  async execute() {
    loadBundle('server');
    return undefined;
  },
};
