import type { Interface } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import { displayWidth } from '../language/source/display-width';
import { loadReadline } from './on-demand';
import type { ProgramRun } from './program-run';
import type { InputWish } from './protocol';

export interface TerminalScreen {
  write(text: string): void;
  columns(): number;
}

const interrupt = '\x03';
const historySize = 1000;

/** A person at a raw terminal. Keys go straight to the program, except that a line is first edited on the screen. */
export class Keyboard {
  private editor: { readonly lines: Interface; readonly input: PassThrough } | undefined;
  /** The unfinished last line of the screen, which the editor redraws as its prompt. */
  private prompt = '';
  private readonly history: string[] = [];

  constructor(private readonly screen: TerminalScreen, private readonly run: Pick<ProgramRun, 'send' | 'stop'>) {}

  get isEditing(): boolean {
    return this.editor !== undefined;
  }

  get isLineOpen(): boolean {
    return this.prompt !== '';
  }

  /** Must be told of all that is written to the screen. */
  noteOutput(text: string): void {
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    this.prompt = ((lineStart === 0 ? this.prompt : '') + text.slice(lineStart)).slice(-4096);
  }

  grant(wish: InputWish): void {
    this.closeEditor();
    if (wish.kind !== 'line') return;
    this.openEditor(wish.visible);
    this.type(wish.typed);
  }

  type(data: string): void {
    if (data.includes(interrupt)) return this.run.stop();
    if (data === '') return;
    if (!this.editor) return this.run.send({ kind: 'keys', text: data.replaceAll('\x7f', '\b') });
    // Of several pasted lines, the first is this reply and the others are typed ahead.
    const [whole, line, lineEnd] = /^([^\r\n]*)(\r\n?|\n|$)/.exec(data) as RegExpExecArray;
    // One at a time: readline puts a longer chunk, such as a word from the IME, at the end of the line and not at the cursor.
    for (const character of lineEnd ? `${line}\r` : line) this.editor?.input.emit('data', Buffer.from(character));
    this.type(data.slice(whole.length));
  }

  closeEditor(): void {
    const { editor } = this;
    this.editor = undefined;
    if (editor) this.noteOutput(editor.lines.line);
    editor?.lines.close();
  }

  private openEditor(visible: boolean): void {
    const { screen, prompt, history } = this;
    const output = new Writable({
      write(chunk: Buffer, _encoding, done): void {
        if (visible) screen.write(chunk.toString());
        done();
      },
    });
    Object.defineProperty(output, 'columns', { get: () => screen.columns() });
    const input = new PassThrough();
    const lines = loadReadline().createInterface({ input, output, terminal: true, prompt, history: visible ? history : [], historySize });
    this.editor = { lines, input };
    lines.on('line', (text) => {
      this.closeEditor();
      if (visible) this.prompt = '';
      this.run.send({ kind: 'line', text });
    });
    lines.on('close', () => {
      if (this.editor?.lines !== lines) return;
      this.editor = undefined;
      this.run.send({ kind: 'end-of-input' });
    });
    // Left alone, Ctrl-Z would suspend the whole process, which may be the editor's.
    lines.on('SIGTSTP', () => undefined);
    const wrappedRows = Math.floor(Math.max(0, displayWidth(prompt) - 1) / screen.columns());
    if (wrappedRows > 0) output.write(`\x1b[${wrappedRows}A`);
    lines.prompt();
  }
}
