import { exceptionDetails } from '../../language/messages/exception-details';
import { FileError, type OpenFile } from '../host/files';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { Attributes, DataFile } from './data-file';
import { guarded, openFailure } from './file-errors';
import { checkCombination, openRecords } from './records/open-records';
import { SequentialFile } from './sequential-file';
import { TextStream } from './text-stream';

/** The attributes as an OPEN statement gives them. */
export interface Wanted {
  readonly access?: string;
  readonly organization?: string;
  readonly recordType?: string;
  readonly recordSizeKind?: string;
  readonly recordSize?: number;
  readonly collate?: string;
  /** True BASIC's: whether the file must be there already. */
  readonly create?: string;
}

/** A text file cannot say how it was opened, but the run remembers, for an OPEN that leaves attributes out. */
class KnownFiles {
  readonly attributes = new Map<string, Attributes>();
}

function choose<Word extends string>(given: string | undefined, attribute: string, words: readonly Word[]): Word | undefined {
  const word = words.find((candidate) => candidate === given?.trim().toUpperCase());
  return given === undefined || word ? word : raise(7100, exceptionDetails.badAttribute(attribute, given, words));
}

export function openFile(site: Site, name: string, wanted: Wanted): DataFile {
  const access = choose(wanted.access, 'ACCESS', ['INPUT', 'OUTPUT', 'OUTIN'] as const);
  const isText = site.run.dialect.conventions !== 'standard' && wanted.organization?.trim().toUpperCase() === 'TEXT';
  const organization = choose(isText ? 'SEQUENTIAL' : wanted.organization, 'ORGANIZATION', ['SEQUENTIAL', 'STREAM', 'RELATIVE', 'KEYED'] as const);
  const recordType = choose(wanted.recordType, 'RECTYPE', ['DISPLAY', 'INTERNAL', 'NATIVE', 'CSV'] as const);
  choose(wanted.recordSizeKind, 'RECSIZE', ['VARIABLE']);
  const collate = choose(wanted.collate, 'COLLATE', ['STANDARD', 'NATIVE'] as const);
  if (wanted.recordSize !== undefined && wanted.recordSize < 1) raise(7051);
  const asked = { organization, recordType, collate, recordSize: wanted.recordSize };
  checkCombination(asked);
  checkExistence(site, name, choose(wanted.create, 'CREATE', ['OLD', 'NEW', 'NEWOLD'] as const));

  const { file, granted } = openOnHost(site, name, access);
  try {
    return openRecords(site, name, file, granted, asked) ?? openText(site, name, file, granted, asked);
  } catch (error) {
    guarded(name, () => 7101, () => file.close());
    throw error;
  }
}

function checkExistence({ run }: Site, name: string, create: 'OLD' | 'NEW' | 'NEWOLD' | undefined): void {
  if (create !== 'OLD' && create !== 'NEW') return;
  let exists = true;
  try {
    run.host.files.open(name, 'read').close();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    exists = error.problem !== 'missing';
  }
  if (exists !== (create === 'OLD')) raise(exists ? 7101 : 7102, exceptionDetails.fileProblem(name, exists ? 'exists' : 'missing', ''));
}

function openText({ run, options }: Site, name: string, file: OpenFile, access: Attributes['access'], asked: Partial<Attributes>): DataFile {
  const { organization, recordType } = asked;
  const stream = new TextStream(name, file, options.characters === 'bytes');
  const memory = run.state(KnownFiles).attributes;
  const known = run.dialect.conventions === 'standard' && stream.size > 0 ? memory.get(name) : undefined;
  const attributes: Attributes = {
    access,
    organization: organization ?? known?.organization ?? 'SEQUENTIAL',
    recordType: recordType ?? known?.recordType ?? (organization === 'STREAM' ? 'INTERNAL' : 'DISPLAY'),
    recordSize: asked.recordSize ?? known?.recordSize ?? Infinity,
  };
  const differs = known && (known.organization !== attributes.organization || known.recordType !== attributes.recordType);
  if (differs || (attributes.organization === 'STREAM' && attributes.recordType === 'DISPLAY' && run.dialect.conventions === 'standard')) {
    raise(7101, exceptionDetails.attributesDiffer(name));
  }
  memory.set(name, attributes);
  return new SequentialFile(run, name, attributes, stream);
}

/** With no ACCESS, a file that cannot be written is opened for input. */
function openOnHost({ run }: Site, name: string, access: Attributes['access'] | undefined): { file: OpenFile; granted: Attributes['access'] } {
  const open = (granted: Attributes['access']): ReturnType<typeof openOnHost> => {
    const file = guarded(name, openFailure, () => run.host.files.open(name, granted === 'INPUT' ? 'read' : 'write'));
    return { file, granted };
  };
  if (access) return open(access);
  try {
    return open('OUTIN');
  } catch (refusal) {
    try {
      return open('INPUT');
    } catch {
      throw refusal;
    }
  }
}
