import { systemMessages } from '../../language/messages/system';
import { assign, vectorOf } from '../arrays/shapes';
import type { FileError, Files } from '../host/files';
import { choosePath, confirm, pause } from '../io/dialogs';
import { guarded } from '../io/file-errors';
import { Delays } from '../real-time/delays';
import type { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import type { Run } from '../runtime/site';
import { admit } from '../text/characters';
import { fitsWildcard } from '../text/wildcard';
import type { Implementation, Library } from './implementation';

const dayLength = 86_400_000;

/** The clock gives local time, so the UTC fields of this date are the local ones. */
function localDate(run: Run): Date {
  return new Date(run.host.clock.now());
}

function dayNumber(date: Date): number {
  const year = date.getUTCFullYear();
  return (year % 100) * 1000 + Math.floor((date.getTime() - Date.UTC(year, 0, 1)) / dayLength) + 1;
}

function wait(run: Run, seconds: number): void {
  run.state(Delays).wait(seconds);
}

function onFiles<Result>(run: Run, name: string, action: (files: Files) => Result): Result {
  const codeFor = ({ problem }: FileError): number => (problem === 'missing' ? 9003 : problem === 'exists' ? 9004 : 9000);
  return guarded(name, codeFor, () => action(run.host.files));
}

function splitName(path: string): [directory: string, name: string, extension: string] {
  const [, directory = '', name, extension = ''] = /^(.*[\\/¥])?(.*?)(\.[^.]*)?$/s.exec(path) as RegExpExecArray;
  return [directory, name, extension];
}

/** The files whose names match a pattern with `*` and `?`, whatever their case. */
function matchingFiles(run: Run, pattern: string): string[] {
  const [directory, name, extension] = splitName(pattern);
  const wildcard = name + extension === '*.*' ? '*' : name + extension;
  return onFiles(run, pattern, (files) => files.list(directory || '.')).filter((file) => fitsWildcard(file, wildcard)).sort().map(admit);
}

const askForName = (kind: Parameters<typeof choosePath>[1]): Implementation => ({ run }) => (filter?: string) => [choosePath(run, kind, filter)];

/** With NOQUOTES a value is a piece of a command line, so its spaces part arguments, except between quotes. */
function wordsOf(text: string): string[] {
  return text.match(/(?:"[^"]*"?|[^\s"])+/g)?.map((word) => word.replaceAll('"', '')) ?? [];
}

const execute: Implementation = ({ run, arithmetic }) => (noWait: boolean, name: string, values: unknown[] | undefined, noQuotes: boolean) => {
  const texts = values?.map((value) => (typeof value === 'string' ? value : arithmetic.format(value))) ?? [];
  const problem = run.host.system.execute({ name, args: noQuotes ? texts.flatMap(wordsOf) : texts, waits: !noWait });
  if (problem) raise(10005, systemMessages.notExecuted(name, problem));
};

export const systemLibrary: Library = {
  DATE: ({ run }) => () => dayNumber(localDate(run)),
  TIME: ({ run }) => () => Math.floor((run.host.clock.now() % dayLength) / 10) / 100,
  DATE$: ({ run }) => () => localDate(run).toISOString().slice(0, 10).replaceAll('-', ''),
  TIME$: ({ run }) => () => localDate(run).toISOString().slice(11, 19),
  'WAIT DELAY': ({ run }) => (seconds: number) => wait(run, seconds),
  PAUSE: ({ run }) => (value?: number | string) => (typeof value === 'number' ? wait(run, value) : pause(run, value)),
  'WAIT TIME': ({ run }) => (time: number | string) => run.state(Delays).waitUntil(time),
  BEEP: ({ run }) => (_hertz?: number, milliseconds = 0) => {
    run.host.terminal.write('\x07');
    wait(run, milliseconds / 1000);
  },
  CONFIRM$: ({ run }) => (question: string) => confirm(run, question),
  FILES: ({ run }) => (pattern: string) => matchingFiles(run, pattern).length,
  'FILE LIST': ({ run }) => (pattern: string, names: BasicArray) => assign(names, vectorOf(matchingFiles(run, pattern))),
  'FILE DELETE': ({ run }) => (name: string) => onFiles(run, name, (files) => files.remove(name)),
  'FILE RENAME': ({ run }) => (from: string, to: string) => onFiles(run, from, (files) => files.rename(from, to)),
  'FILE SPLITNAME': () => splitName,
  'FILE GETNAME': askForName('file'),
  'FILE GETOPENNAME': askForName('open'),
  'FILE GETSAVENAME': askForName('save'),
  'DIRECTORY GETNAME': askForName('folder'),
  'SET DIRECTORY': ({ run }) => (name: string) => onFiles(run, name, (files) => files.changeDirectory(name)),
  'ASK DIRECTORY': ({ run }) => () => [admit(run.host.files.directory())],
  'ASK STARTDIR': ({ run }) => () => [admit(run.host.system.startDirectory())],
  'ASK ENVIRONMENTVARIABLE': ({ run }) => (name: string) => [admit(run.host.system.environmentVariable(name))],
  EXECUTE: execute,
  'MAKE DIRECTORY': ({ run }) => (name: string) => onFiles(run, name, (files) => files.makeDirectory(name)),
  'REMOVE DIRECTORY': ({ run }) => (name: string) => onFiles(run, name, (files) => files.removeDirectory(name)),
};
