import { recordMessages } from '../../../language/messages/records';
import { raise } from '../../runtime/exception';
import type { Attributes } from '../data-file';

/** The first line of a file of records. */
export interface Header extends Required<Omit<Attributes, 'access'>> {
  /** The entries lie between these offsets. A `to` of 0 stands for the end of the file. */
  readonly from: number;
  readonly to: number;
  /** Goes up whenever the offsets change, which tells other readers to start over. */
  readonly revision: number;
}

export const maxHeaderSize = 200;
const signature = 'FULLBASIC-RECORDS ';
const version = 1;
const digits = 15;
const pattern = /^\S+ 1 (\d{15}) (\d{15}) (\d{15}) (SEQUENTIAL|RELATIVE|KEYED) (INTERNAL|NATIVE) (STANDARD|NATIVE) (\d+)\r?\n/;

/** The part that changes. Its length never does, so one write replaces it. */
export function extentText({ from, to, revision }: Header): { offset: number; text: string } {
  return { offset: `${signature}${version} `.length, text: [from, to, revision].map((number) => String(number).padStart(digits, '0')).join(' ') };
}

export function headerText(header: Header): string {
  const { organization, recordType, collate, recordSize } = header;
  return `${signature}${version} ${extentText(header).text} ${organization} ${recordType} ${collate} ${recordSize < 1e15 ? recordSize : 0}\n`;
}

export function isRecordFile(start: string): boolean {
  return start.startsWith(signature) && start.includes('\n');
}

/** Reads the start of a file. `undefined` if it is empty, or its header was never finished. */
export function parseHeader(name: string, start: string): Header | 'text' | undefined {
  if (!isRecordFile(start)) return signature.startsWith(start.slice(0, signature.length)) && start.length < maxHeaderSize ? undefined : 'text';
  const written = parseInt(start.slice(signature.length));
  if (written > version) raise(7101, recordMessages.laterFormat(name, written));
  const [line, from, to, revision, organization, recordType, collate, recordSize] = pattern.exec(start) ?? raise(7101, recordMessages.damaged(name, 0));
  return {
    // A change of line ends to CRLF makes the header one byte longer.
    from: Math.max(Number(from), line.length), to: Number(to), revision: Number(revision),
    organization, recordType, collate, recordSize: Number(recordSize) || Infinity,
  } as Header;
}
