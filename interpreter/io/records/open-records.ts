import { recordMessages } from '../../../language/messages/records';
import type { OpenFile } from '../../host/files';
import { raise } from '../../runtime/exception';
import type { Site } from '../../runtime/site';
import type { Attributes } from '../data-file';
import { guarded } from '../file-errors';
import { type Header, isRecordFile, maxHeaderSize, parseHeader } from './header';
import { RecordFile } from './record-file';
import { RecordLog } from './record-log';

/** Opens a file as one of records if its header or the attributes that are asked for say so. */
export function openRecords(site: Site, name: string, file: OpenFile, access: Attributes['access'], asked: Partial<Attributes>): RecordFile | undefined {
  const isIndexed = asked.organization === 'RELATIVE' || asked.organization === 'KEYED';
  const start = guarded(name, () => 7101, () => (file.size() > 0 ? new TextDecoder().decode(file.read(0, maxHeaderSize)) : ''));
  // Under OPTION CHARACTER BYTE any file can be read as bytes, to copy it.
  const isRecognised = isRecordFile(start) && (site.options.characters !== 'bytes' || asked.recordType === 'INTERNAL');
  if (!isIndexed && asked.recordType !== 'NATIVE' && !isRecognised) return undefined;
  if (file.isDevice) raise(isIndexed ? 7052 : 7101);

  const found = parseHeader(name, start);
  if (found === 'text') raise(7101, recordMessages.notRecords(name));
  if (found) checkAgainst(name, found, asked);
  const header: Header = found ?? {
    organization: asked.organization ?? 'SEQUENTIAL',
    recordType: asked.recordType ?? 'INTERNAL',
    collate: asked.collate ?? (site.options.collate === 'native' ? 'NATIVE' : 'STANDARD'),
    recordSize: asked.recordSize ?? Infinity,
    from: 0, to: 0, revision: 0,
  };
  const { organization, recordType, collate, recordSize } = header;
  const log = new RecordLog(name, file, header);
  log.refresh();
  if (access !== 'INPUT') log.create();
  const attributes = { access, organization, recordType, recordSize: asked.recordSize ?? recordSize };
  return new RecordFile(name, organization === 'KEYED' ? { ...attributes, collate } : attributes, log);
}

/** Refuses what the standard leaves undefined, before a file is made. */
export function checkCombination({ organization, recordType }: Partial<Attributes>): void {
  const isIndexed = organization === 'RELATIVE' || organization === 'KEYED';
  const isText = recordType === 'DISPLAY' || recordType === 'CSV';
  if ((isIndexed && isText) || (organization === 'STREAM' && recordType === 'NATIVE')) raise(7101, recordMessages.noSuchCombination(organization, recordType));
}

function checkAgainst(name: string, { organization, recordType, collate }: Header, asked: Partial<Attributes>): void {
  if ((asked.organization ?? organization) !== organization || (asked.recordType ?? recordType) !== recordType) {
    raise(7101, recordMessages.madeAs(name, `ORGANIZATION ${organization}, RECTYPE ${recordType}`));
  }
  if (organization === 'KEYED' && (asked.collate ?? collate) !== collate) raise(7050, recordMessages.madeAs(name, `COLLATE ${collate}`));
}
