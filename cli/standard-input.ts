import { Keyboard } from '../runner/keyboard';
import type { ProgramRun } from '../runner/program-run';
import type { InputWish } from '../runner/protocol';
import { PipedText } from './piped-text';

/** Feeds stdin to a program. It is not touched until the program asks, and is read no faster than it asks. */
export class StandardInput {
  private readonly keyboard: Keyboard | undefined;
  private isOpen = false;

  constructor(private readonly run: Pick<ProgramRun, 'send' | 'stop'>, interactive: boolean) {
    const { stdout } = process;
    if (interactive) this.keyboard = new Keyboard({ write: (text) => stdout.write(text), columns: () => stdout.columns || 80 }, run);
  }

  /** A line that the user has just typed is ended, whatever was printed before it. */
  get isLineOpen(): boolean {
    return this.keyboard?.isLineOpen ?? true;
  }

  noteOutput(text: string): void {
    this.keyboard?.noteOutput(text);
  }

  grant(wish: InputWish): void {
    if (!this.isOpen) this.open();
    this.keyboard?.grant(wish);
    process.stdin.resume();
  }

  close(): void {
    if (!this.isOpen) return;
    this.keyboard?.closeEditor();
    if (this.keyboard) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }

  private open(): void {
    const { stdin } = process;
    this.isOpen = true;
    if (this.keyboard) stdin.setRawMode(true).setEncoding('utf8');
    const piped = new PipedText();
    stdin.on('data', (data: string | Buffer) => {
      if (typeof data === 'string') return this.keyboard?.type(data);
      stdin.pause();
      this.run.send({ kind: 'keys', text: piped.take(data) });
    });
    for (const event of ['end', 'error']) stdin.on(event, () => this.run.send({ kind: 'end-of-input' }));
  }
}
