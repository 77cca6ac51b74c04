import fs from 'node:fs';
import { findFile } from '../disk/source-file';
import { FileError, type FileProblem, type Files, type OpenFile } from '../interpreter/host/files';

const problems: Readonly<Record<string, FileProblem>> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EEXIST: 'exists',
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
  constructor(private current: string) {}

  open(name: string, access: 'read' | 'write'): OpenFile {
    const { O_RDONLY, O_RDWR, O_CREAT } = fs.constants;
    const descriptor = attempt(() => fs.openSync(this.resolve(name), access === 'read' ? O_RDONLY : O_RDWR | O_CREAT));
    const status = fs.fstatSync(descriptor);
    if (status.isDirectory()) {
      fs.closeSync(descriptor);
      throw new FileError('other', 'it is a directory');
    }
    return {
      isDevice: !status.isFile(),
      size: () => attempt(() => fs.fstatSync(descriptor).size),
      read: (position, length) => attempt(() => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
      }),
      write: (position, bytes) => attempt(() => {
        for (let done = 0; done < bytes.length;) done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
      }),
      truncate: (size) => attempt(() => fs.ftruncateSync(descriptor, size)),
      close: () => attempt(() => fs.closeSync(descriptor)),
    };
  }

  remove(name: string): void {
    attempt(() => fs.unlinkSync(this.resolve(name)));
  }

  rename(from: string, to: string): void {
    attempt(() => {
      fs.accessSync(this.resolve(from));
      if (fs.existsSync(this.resolve(to))) throw new FileError('exists', 'file already exists');
      fs.renameSync(this.resolve(from), this.resolve(to));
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

  makeDirectory(name: string): void {
    attempt(() => fs.mkdirSync(this.resolve(name)));
  }

  removeDirectory(name: string): void {
    attempt(() => fs.rmdirSync(this.resolve(name)));
  }

  resolve(name: string): string {
    return findFile(name, this.current);
  }
}
