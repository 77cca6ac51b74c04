import * as vscode from 'vscode';
import { Keyboard } from '../runner/keyboard';
import type { ProgramRun } from '../runner/program-run';
import type { InputWish } from '../runner/protocol';

const styles = { error: '\x1b[31m', note: '\x1b[2m' };
const fullReset = '\x1bc';

/** The terminal where a program prints and reads. When the run is over, the next one takes it. */
export class ProgramTerminal {
  private static readonly idle = new Set<ProgramTerminal>();
  private readonly terminal: vscode.Terminal;
  private readonly writes = new vscode.EventEmitter<string>();
  private readonly names = new vscode.EventEmitter<string>();
  private readonly opened: Promise<void>;
  private current: { readonly run: ProgramRun; readonly keyboard: Keyboard } | undefined;
  private columns = 80;
  private isLineOpen = false;
  private isShown = false;
  private isClosed = false;

  static for(run: ProgramRun, name: string): ProgramTerminal {
    const [terminal = new ProgramTerminal(name)] = ProgramTerminal.idle;
    ProgramTerminal.idle.delete(terminal);
    terminal.current = {
      run,
      keyboard: new Keyboard({ write: (text) => terminal.send(text), columns: () => terminal.columns }, run),
    };
    terminal.isLineOpen = terminal.isShown = false;
    terminal.names.fire(name);
    terminal.send(fullReset);
    return terminal;
  }

  private constructor(name: string) {
    let markOpened = (): void => undefined;
    this.opened = new Promise((resolve) => (markOpened = resolve));
    const setDimensions = (dimensions?: vscode.TerminalDimensions): void =>
      void (this.columns = dimensions?.columns ?? this.columns);
    const pty: vscode.Pseudoterminal = {
      onDidWrite: this.writes.event,
      onDidChangeName: this.names.event,
      setDimensions,
      open: (dimensions) => {
        setDimensions(dimensions);
        markOpened();
      },
      close: () => {
        this.isClosed = true;
        ProgramTerminal.idle.delete(this);
        this.current?.run.stop();
        markOpened();
      },
      handleInput: (data) => this.type(data),
    };
    this.terminal = vscode.window.createTerminal({ name, pty, iconPath: new vscode.ThemeIcon('play'), isTransient: true });
  }

  /** A program that only draws leaves the terminal out of the way. */
  print(text: string): Promise<void> {
    if (!this.isShown && !this.isClosed) this.terminal.show(true);
    this.isShown = true;
    this.current?.keyboard.noteOutput(text);
    this.isLineOpen = !text.endsWith('\n');
    this.send(text);
    return this.opened;
  }

  /** A message about the program, on lines of its own. */
  tell(text: string, style: keyof typeof styles): void {
    if (text !== '') void this.print(`${this.isLineOpen ? '\n' : ''}${styles[style]}${text.trimEnd()}\x1b[0m\n`);
  }

  grant(wish: InputWish, takeFocus: boolean): void {
    if (takeFocus && !this.isClosed) this.terminal.show(false);
    this.isShown ||= takeFocus;
    this.current?.keyboard.grant(wish);
    if (wish.kind === 'line') this.isLineOpen = false;
  }

  clear(): void {
    this.current?.keyboard.closeEditor();
    this.current?.keyboard.noteOutput('\n');
    this.isLineOpen = false;
    this.send(fullReset);
  }

  type(data: string): void {
    this.current?.keyboard.type(data);
  }

  /** @param reveals Whether the last words must be seen even if the program printed nothing. */
  release(lastWords: string, style: keyof typeof styles, reveals: boolean): void {
    this.isLineOpen ||= this.current?.keyboard.isEditing ?? false;
    this.current?.keyboard.closeEditor();
    this.current = undefined;
    this.isShown = !reveals;
    this.tell(lastWords, style);
    if (!this.isClosed) ProgramTerminal.idle.add(this);
  }

  private send(text: string): void {
    void this.opened.then(() => this.writes.fire(text.replaceAll('\n', '\r\n')));
  }
}
