import path from 'node:path';
import { FileError, type Files, type OpenFile } from '../interpreter/host/files';

/** A file system in memory. */
export class MemoryFiles implements Files {
  readonly contents = new Map<string, Buffer>();
  readonly readOnly = new Set<string>();
  private readonly directories = new Set(['/']);
  private current = '/';

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [name, content] of Object.entries(files)) this.contents.set(this.resolve(name), Buffer.from(content));
  }

  text(name: string) {
    return this.contents.get(this.resolve(name))?.toString();
  }

  open(name: string, access: 'read' | 'write'): OpenFile {
    const file = this.resolve(name);
    if (access === 'write' && this.readOnly.has(name)) throw new FileError('denied', '');
    if (access === 'write' && !this.contents.has(file) && this.directories.has(path.posix.dirname(file))) this.contents.set(file, Buffer.alloc(0));
    const content = () => this.contents.get(file) ?? Buffer.alloc(0);
    this.require(this.contents.has(file));
    return {
      size: () => content().length,
      read: (position, length) => content().subarray(position, position + length),
      write: (position, bytes) =>
        void this.contents.set(file, Buffer.concat([content().subarray(0, position), bytes, content().subarray(position + bytes.length)])),
      truncate: (size) => void this.contents.set(file, content().subarray(0, size)),
      close: () => undefined,
    };
  }

  remove(name: string) {
    this.require(this.contents.delete(this.resolve(name)));
  }

  rename(from: string, to: string) {
    const content = this.contents.get(this.resolve(from));
    if (content && this.contents.has(this.resolve(to))) throw new FileError('exists', '');
    this.remove(from);
    this.contents.set(this.resolve(to), content!);
  }

  list(directory: string) {
    this.require(this.directories.has(this.resolve(directory)));
    return [...this.contents.keys()].filter((file) => path.posix.dirname(file) === this.resolve(directory)).map((file) => path.posix.basename(file));
  }

  directory() {
    return this.current;
  }

  changeDirectory(name: string) {
    this.require(this.directories.has(this.resolve(name)));
    this.current = this.resolve(name);
  }

  makeDirectory(name: string) {
    if (this.directories.has(this.resolve(name))) throw new FileError('exists', '');
    this.directories.add(this.resolve(name));
  }

  removeDirectory(name: string) {
    this.require(this.directories.delete(this.resolve(name)));
  }

  private resolve(name: string) {
    return path.posix.resolve(this.current, name);
  }

  private require(exists: boolean) {
    if (!exists) throw new FileError('missing', '');
  }
}
