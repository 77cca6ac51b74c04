import type { System } from '../interpreter/host/system';
import { sourceFileMessages } from '../language/messages/source-files';

export const noSuchFile = sourceFileMessages.unreadable('ENOENT', '');

/** A machine with no dialogs and no environment, whose one other program is `echo`. */
export function bareSystem(write: (text: string) => void): System {
  return {
    dialog: () => undefined,
    entrust: () => undefined,
    execute: ({ name, args }) => (name === 'echo' ? void write(`${args.join(' ')}\n`) : noSuchFile),
    environmentVariable: () => '',
    startDirectory: () => '/',
  };
}
