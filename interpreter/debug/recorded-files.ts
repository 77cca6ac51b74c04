import type { Files, OpenFile } from '../host/files';
import type { Journal } from './journal';

/** Files whose every operation happens once, however often the run is replayed. */
export function recordedFiles(files: Files, journal: Journal): Files {
  const change = (action: () => void): void => journal.answer(action, true);
  return {
    // A replay gets the same object, and with it the real file if that is still open.
    open: (name, access) => journal.answer(() => recordedFile(files, journal, name, access)),
    remove: (name) => change(() => files.remove(name)),
    rename: (from, to) => change(() => files.rename(from, to)),
    list: (directory) => [...journal.answer(() => files.list(directory))],
    directory: () => journal.answer(() => files.directory()),
    changeDirectory: (name) => change(() => files.changeDirectory(name)),
    makeDirectory: (name) => change(() => files.makeDirectory(name)),
    removeDirectory: (name) => change(() => files.removeDirectory(name)),
  };
}

function recordedFile(files: Files, journal: Journal, name: string, access: 'read' | 'write'): OpenFile {
  const directory = files.directory();
  let file: OpenFile | undefined = files.open(name, access);

  /** When the past is changed, the run may go on with a file that its forgotten future had closed. */
  function real(): OpenFile {
    if (file) return file;
    const current = files.directory();
    files.changeDirectory(directory);
    try {
      return (file = files.open(name, access));
    } finally {
      files.changeDirectory(current);
    }
  }

  return {
    isDevice: file.isDevice,
    size: () => journal.answer(() => real().size()),
    read: (position, length) => journal.answer(() => real().read(position, length).slice()).slice(),
    write: (position, bytes) => journal.answer(() => real().write(position, bytes), true),
    truncate: (size) => journal.answer(() => real().truncate(size), true),
    close: () => journal.answer(() => {
      const closing = file;
      file = undefined;
      closing?.close();
    }),
  };
}
