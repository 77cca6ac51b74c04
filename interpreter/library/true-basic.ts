import { exceptionDetails } from '../../language/messages/exception-details';
import type { Channel } from '../io/channels';
import type { DataList } from '../io/data-list';
import { raise } from '../runtime/exception';
import type { Library } from './implementation';
import { trimSpaces } from './strings';

const isAtEnd = (channel: Channel): boolean => channel.openFile().status().pointer === 'END';

export const trueBasicLibrary: Library = {
  TRIM$: () => (text: string) => trimSpaces(trimSpaces(text, 'start'), 'end'),
  'END #': () => (channel: Channel) => Number(isAtEnd(channel)),
  'MORE #': () => (channel: Channel) => Number(!isAtEnd(channel)),
  'END DATA': () => ({ position, data }: DataList) => Number(position >= data.length),
  'MORE DATA': () => ({ position, data }: DataList) => Number(position < data.length),
  'KEY INPUT': ({ run }) => () => Math.sign(run.host.terminal.pending()),
  'GET KEY': ({ run }) => () => {
    const reply = run.host.terminal.readCharacter({});
    return [typeof reply === 'string' ? raise(7305, exceptionDetails.endOfInput()) : reply.text.codePointAt(0)];
  },
};
