import fs from 'node:fs';
import path from 'node:path';
import { findFile } from '../disk/find-file';
import { FileError, type FileProblem, type Files, type OpenFile } from '../interpreter/host/files';
import type { WriteGuard } from './write-guard';

const problems: Readonly<Record<string, FileProblem>> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EEXIST: 'exists',
  ENAMETOOLONG: 'bad-name',
  ERR_INVALID_ARG_VALUE: 'bad-name',
  EMFILE: 'too-many',
  EISDIR: 'folder',
  ENOTEMPTY: 'not-empty',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'denied',
  ENOSPC: 'full',
  EDQUOT: 'full',
  EFBIG: 'full',
};

function attempt<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new FileError(problems[code] ?? 'other', /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message);
  }
}

/** The real disk. It keeps a current directory of its own, since the process may be running other programs too. */
export class DiskFiles implements Files {
  constructor(private current: string, private readonly guard: WriteGuard) {}

  open(name: string, access: 'read' | 'write'): OpenFile {
    const { O_RDONLY, O_RDWR, O_CREAT, O_NONBLOCK = 0 } = fs.constants;
    const file = this.resolve(name);
    // OPEN asks for both directions unless it is told otherwise, so consent is sought at the first change.
    let isAllowed = false;
    const change = (action: () => void): void => attempt(() => {
      if (!isAllowed) this.guard.demand('write', file);
      isAllowed = true;
      action();
    });
    if (access === 'write' && !fs.existsSync(file) && fs.existsSync(path.dirname(file))) change(() => undefined);
    // A named pipe would otherwise block the worker where nothing can stop it.
    const descriptor = attempt(() => fs.openSync(file, O_NONBLOCK | (access === 'read' ? O_RDONLY : O_RDWR | O_CREAT)));
    const status = fs.fstatSync(descriptor);
    if (status.isDirectory()) {
      fs.closeSync(descriptor);
      throw new FileError('folder', '');
    }
    return {
      isDevice: !status.isFile(),
      size: () => attempt(() => fs.fstatSync(descriptor).size),
      read: (position, length) => attempt(() => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
      }),
      write: (position, bytes) => change(() => {
        for (let done = 0; done < bytes.length;) done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
      }),
      truncate: (size) => change(() => fs.ftruncateSync(descriptor, size)),
      close: () => attempt(() => fs.closeSync(descriptor)),
    };
  }

  remove(name: string): void {
    attempt(() => fs.unlinkSync(this.removable(name)));
  }

  rename(from: string, to: string): void {
    attempt(() => {
      fs.accessSync(this.resolve(from));
      if (fs.existsSync(this.resolve(to))) throw new FileError('exists', 'file already exists');
      const source = this.removable(from);
      fs.renameSync(source, this.creatable(to));
    });
  }

  list(directory: string): string[] {
    const entries = attempt(() => fs.readdirSync(this.resolve(directory), { withFileTypes: true }));
    return entries.filter((entry) => !entry.isDirectory()).map((entry) => entry.name).sort();
  }

  directory(): string {
    return this.current;
  }

  changeDirectory(name: string): void {
    attempt(() => fs.opendirSync(this.resolve(name)).closeSync());
    this.current = this.resolve(name);
  }

  /** Whatever the action does to the current directory is undone. */
  within(directory: string, action: () => void): void {
    const { current } = this;
    this.current = directory;
    try {
      action();
    } finally {
      this.current = current;
    }
  }

  makeDirectory(name: string): void {
    attempt(() => fs.mkdirSync(this.creatable(name)));
  }

  removeDirectory(name: string): void {
    attempt(() => fs.rmdirSync(this.removable(name)));
  }

  resolve(name: string): string {
    return findFile(name, this.current);
  }

  /** Nobody is asked about what is bound to fail. */
  private removable(name: string): string {
    const file = this.resolve(name);
    fs.lstatSync(file);
    this.guard.demand('remove', file);
    return file;
  }

  private creatable(name: string): string {
    const file = this.resolve(name);
    if (fs.lstatSync(file, { throwIfNoEntry: false })) throw new FileError('exists', '');
    this.guard.demand('write', file);
    return file;
  }
}
