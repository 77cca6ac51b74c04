/** `refused`: it is outside the program's folder, and the user has not agreed. */
export type FileProblem = 'missing' | 'exists' | 'denied' | 'refused' | 'full' | 'folder' | 'not-empty' | 'bad-name' | 'too-many' | 'other';

/** What a `Files` operation throws. */
export class FileError {
  constructor(readonly problem: FileProblem, readonly reason: string) {}
}

/** Names are as the program gives them; relative ones start from the current directory, at first the program's own. */
export interface Files {
  /** With `write` access, a missing file is created. */
  open(name: string, access: 'read' | 'write'): OpenFile;
  remove(name: string): void;
  rename(from: string, to: string): void;
  /** The names of the files in a directory. */
  list(directory: string): string[];
  directory(): string;
  changeDirectory(name: string): void;
  makeDirectory(name: string): void;
  removeDirectory(name: string): void;
}

/** Writes are not buffered, so that nothing is lost when a run is stopped. */
export interface OpenFile {
  /** Whether it is something like /dev/null, which keeps no data. */
  readonly isDevice?: boolean;
  size(): number;
  /** Returns fewer bytes than asked for at the end of the file. */
  read(position: number, length: number): Uint8Array;
  write(position: number, bytes: Uint8Array): void;
  truncate(size: number): void;
  close(): void;
}
