import { exceptionDetails } from '../../language/messages/exception-details';
import { recordMessages } from '../../language/messages/records';
import { type Channel, terminalChannel } from '../io/channels';
import type { DataFile } from '../io/data-file';
import { openFile } from '../io/open-file';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { Library } from './implementation';

type Maybe<Value> = Value | undefined;

/** A margin this wide is no margin: MAXNUM says so. */
const endless = 2 ** 31;

function setLayout({ attributes, printer }: DataFile, margin: Maybe<number>, zoneWidth: Maybe<number>): void {
  if (attributes.recordType !== 'DISPLAY' || !printer) raise(7312);
  if (attributes.access === 'INPUT') raise(7313);
  if (margin !== undefined) {
    if (margin < printer.zoneWidth) raise(4006, exceptionDetails.marginTooSmall(margin, printer.zoneWidth));
    printer.margin = margin >= endless ? Infinity : margin;
  }
  if (zoneWidth !== undefined) {
    if (zoneWidth < 1 || zoneWidth > printer.margin) raise(4007, exceptionDetails.badZoneWidth(zoneWidth));
    printer.zoneWidth = zoneWidth;
  }
}

function erase(site: Site, channel: Channel, justTheRest: boolean): void {
  const file = channel.openFile();
  if (file.attributes.access !== 'OUTIN') raise(7301);
  file.erase(site, justTheRest);
}

/** In the order of the outputs of ASK in the catalogue. */
function answers({ arithmetic }: Site, file: DataFile | undefined): unknown[] {
  const number = (value = 0): unknown => (value === Infinity ? arithmetic.maxnum : arithmetic.fromReal(value));
  const { access = '', organization = '', recordType = '', recordSize = 0, collate = '' } = file?.attributes ?? {};
  const { pointer = '', datum = '', key = '', record = 0, size = 0, pending = 0 } = file?.status() ?? {};
  const printer = recordType === 'DISPLAY' ? file?.printer : undefined;
  const can = file ? (file.isDevice ? 'NO' : 'YES') : '';
  const fileType = file ? (file.isDevice ? 'DEVICE' : 'FILE') : '';
  return [
    number(printer?.margin), number(printer?.zoneWidth), access, collate, datum, can, fileType, key, file?.name ?? '', organization, pointer,
    recordType, can, number(record), file ? 'VARIABLE' : '', number(recordSize), number(size), number(pending),
  ];
}

export const fileLibrary: Library = {
  OPEN: (site) => (
    channel: Channel, name: string, access: Maybe<string>, organization: Maybe<string>, recordType: Maybe<string>,
    recordSizeKind: Maybe<string>, recordSize: Maybe<number>, collate: Maybe<string>, org: Maybe<string>, create: Maybe<string>,
  ) => {
    if (channel.number === 0) return site.complain(7002);
    if (channel.file) raise(7003, exceptionDetails.channelOpen(channel.number, channel.file.name));
    channel.connect(openFile(site, name, { access, organization: organization ?? org, recordType, recordSizeKind, recordSize, collate, create }));
  },
  CLOSE: (site) => (channel: Channel) => (channel.number === 0 ? site.complain(7002) : channel.close()),
  ERASE: (site) => (channel: Channel) => erase(site, channel, false),
  'ERASE REST': (site) => (channel: Channel) => erase(site, channel, true),
  SET: ({ run }, form) => (given: Maybe<Channel>, value: number | string) => {
    const file = (given ?? terminalChannel(run)).openFile();
    if (typeof value === 'number') return form === 0 ? setLayout(file, value, undefined) : setLayout(file, undefined, value);
    if (form === 2) return void ((file.printer ?? raise(7300, recordMessages.fixedCoding(file.name))).lineEnd = value);
    const coding = { SYSTEM: 'shift_jis', 'UTF-8': 'utf-8' } as const;
    const word = value.toUpperCase();
    file.setEncoding(word === 'SYSTEM' || word === 'UTF-8' ? coding[word] : raise(7100, exceptionDetails.badAttribute('CODING', value, Object.keys(coding))));
  },
  ASK: (site) => (channel: Maybe<Channel>) => answers(site, (channel ?? terminalChannel(site.run)).file),
};
