import { exceptionDetails } from '../../language/messages/exception-details';
import { TerminalFile } from '../io/terminal';
import type { Library } from './implementation';

export const terminalLibrary: Library = {
  'SET ECHO': (site) => (setting: string) => {
    const word = setting.toUpperCase();
    if (word === 'ON' || word === 'OFF') site.run.state(TerminalFile).echo = word === 'ON';
    else site.complain(4103, exceptionDetails.badAttribute('SET ECHO', setting, ['ON', 'OFF']));
  },
  'ASK ECHO': ({ run }) => () => [run.state(TerminalFile).echo ? 'ON' : 'OFF'],
  'ASK CHARACTER PENDING': ({ run }) => () => [run.host.terminal.pending()],
};
