import type { Span } from './span';

export interface SourceText {
  readonly path: string;
  readonly text: string;
}

/** A range in one file. Lines and columns count from 1; columns are UTF-16 units, and the end is excluded. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** One file of a program. Its offsets start at `base`, so an offset alone identifies a place in any file. */
export class SourceFile {
  /** The physical lines, without their ends. */
  readonly lines: string[] = [];
  readonly lineStarts: number[] = [];
  /** The BASIC line number of each physical line, once the file is parsed. */
  readonly lineNumbers: (number | undefined)[] = [];

  constructor(readonly path: string, readonly text: string, readonly base: number) {
    let start = 0;
    for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n|$/g)) {
      this.lineStarts.push(base + start);
      this.lines.push(text.slice(start, index));
      start = index + lineEnd.length;
    }
  }

  get end(): number {
    return this.base + this.text.length;
  }

  /** The line end that the file uses. */
  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** The physical line that holds an offset, counting from 0. */
  lineIndexAt(offset: number): number {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Line and column count from 0 here, as in an editor's protocol. */
  offsetAt(lineIndex: number, columnIndex: number): number {
    if (lineIndex >= this.lines.length) return this.end;
    return this.lineStarts[lineIndex] + Math.min(columnIndex, this.lines[lineIndex].length);
  }
}

/** A program's own file, then the files that it MERGEs. */
export class Sources {
  readonly files: SourceFile[] = [];

  add({ path, text }: SourceText): SourceFile {
    const file = new SourceFile(path, text, (this.files.at(-1)?.end ?? -1) + 1);
    this.files.push(file);
    return file;
  }

  fileAt(offset: number): SourceFile {
    return this.files.findLast((file) => file.base <= offset) ?? this.files[0];
  }

  textOf({ start, end }: Span): string {
    const file = this.fileAt(start);
    return file.text.slice(start - file.base, end - file.base);
  }

  locate({ start, end }: Span): Location {
    const file = this.fileAt(start);
    const [first, last] = [file.lineIndexAt(start), file.lineIndexAt(end)];
    return {
      file: file.path,
      line: first + 1,
      column: start - file.lineStarts[first] + 1,
      endLine: last + 1,
      endColumn: end - file.lineStarts[last] + 1,
    };
  }
}
