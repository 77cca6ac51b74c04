import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Analysis } from '../language/analyze';
import { applyEdits } from '../language/editing/edits';
import { type Numbering, renumber } from '../language/editing/line-numbers';
import { Listing, type Segment } from '../language/editing/listing';
import { editingMessages } from '../language/messages/editing';
import { replMessages } from '../language/messages/repl';
import { Refused } from './commands';
import type { Console } from './console';
import { pathToSave, readProgram, writeProgram } from './program-file';

/** All that must outlive a worker that has to be ended by force. */
export interface EditorState {
  readonly text: string;
  /** The text as it was loaded or saved. */
  readonly savedText: string;
  /** Empty until the program is loaded or saved. */
  readonly file: string;
}

/** The numbered program, and the commands that change it. One that is refused changes nothing. */
export class Editor {
  private listing: Listing;
  private savedText: string;
  private file: string;

  constructor(private readonly user: Console, private readonly check: (text: string, file: string) => Analysis, state?: EditorState) {
    this.listing = Listing.of(check(state?.text ?? '', '').lines) ?? new Listing();
    this.savedText = state?.savedText ?? '';
    this.file = state?.file ?? '';
  }

  get state(): EditorState {
    return { text: this.listing.text(), savedText: this.savedText, file: this.file };
  }

  get numbers(): number[] {
    return this.listing.numbers();
  }

  analysis(): Analysis {
    if (this.numbers.length === 0) throw new Refused(replMessages.noProgram());
    return this.check(this.listing.text(), this.file);
  }

  enter(number: number, text: string): void {
    this.listing.set(number, text);
  }

  list(segments: readonly Segment[]): void {
    this.numbersIn(segments);
    this.user.write(this.listing.text(segments));
  }

  delete(segments: readonly Segment[]): void {
    for (const number of this.numbersIn(segments)) this.listing.delete(number);
  }

  extract(segments: readonly Segment[]): void {
    const wanted = new Set(this.numbersIn(segments));
    for (const number of this.numbers) if (!wanted.has(number)) this.listing.delete(number);
  }

  renumber(numbering: Numbering & { readonly segment: Segment }): void {
    this.numbersIn([numbering.segment]);
    const analysis = this.analysis();
    const edits = renumber(analysis, numbering);
    if (!Array.isArray(edits)) {
      throw new Refused(editingMessages.refused(analysis.sources.files[0].lineNumbers[edits.line - 1] ?? edits.line, edits.reason));
    }
    this.listing = Listing.of(this.check(applyEdits(this.listing.text(), edits), this.file).lines) as Listing;
  }

  /** A line editor needs a number on every line, so a program that lacks some is numbered. */
  load(name: string): void {
    const { path: file, text } = readProgram(name);
    const analysis = this.check(text, file);
    let listing = Listing.of(analysis.lines);
    if (!listing) {
      const edits = renumber(analysis);
      if (!Array.isArray(edits)) throw new Refused(replMessages.cannotNumber(name, edits.line, edits.reason));
      listing = Listing.of(this.check(applyEdits(text, edits), file).lines);
      if (!listing) throw new Refused(replMessages.strayText(name));
      this.user.tell(replMessages.numbered(name));
    }
    [this.listing, this.savedText, this.file] = [listing, listing.text(), file];
  }

  save(name: string | undefined): void {
    if (this.numbers.length === 0) throw new Refused(replMessages.noProgram());
    const file = name === undefined ? this.file : pathToSave(name);
    if (file === '') throw new Refused(replMessages.noFileName());
    const shown = path.relative('.', file);
    if (file !== this.file && existsSync(file) && this.user.interactive && !this.user.confirm(replMessages.replaceFile(shown))) return;
    writeProgram(file, this.listing.text());
    [this.savedText, this.file] = [this.listing.text(), file];
    this.user.tell(replMessages.saved(shown));
  }

  clear(): void {
    [this.listing, this.savedText, this.file] = [new Listing(), '', ''];
  }

  /** Whether the program may be thrown away. */
  mayDiscard(): boolean {
    const text = this.listing.text();
    return text === '' || text === this.savedText || !this.user.interactive || this.user.confirm(replMessages.discardChanges());
  }

  private numbersIn(segments: readonly Segment[]): number[] {
    const { numbers } = this;
    if (numbers.length === 0) throw new Refused(replMessages.noProgram());
    const found = this.listing.numbers(segments);
    if (found.length === 0) throw new Refused(replMessages.noSuchLines(numbers[0], numbers[numbers.length - 1]));
    return found;
  }
}
