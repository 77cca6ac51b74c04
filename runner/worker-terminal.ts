import type { Reply, Terminal } from '../interpreter/host/host';
import type { Text } from '../language/messages/text';
import type { Mailbox } from './mailbox';
import type { OutputWriter } from './output-ring';
import type { InputWish } from './protocol';
import type { TypedLines } from './typed-devices';

/** A pipe or a file answers at once or not at all. Waiting for that answer keeps NOWAIT and PENDING repeatable. */
const pipeGraceMilliseconds = 500;

/** The program's terminal. It keeps what is typed ahead, and asks the front end for more when that runs out. */
export class WorkerTerminal implements Terminal {
  private ahead = '';
  private editedLine: string | undefined;
  private ended = false;
  /** A line has just ended in CR, so an LF that comes next belongs to it. */
  private afterReturn = false;
  private wished: InputWish['kind'] = 'nothing';

  constructor(private readonly output: OutputWriter, private readonly mailbox: Mailbox, private readonly interactive: boolean) {
    mailbox.on('keys', ({ text }) => {
      this.ahead += this.afterReturn && text.startsWith('\n') ? text.slice(1) : text;
      this.afterReturn = false;
      if (!interactive) this.wished = 'nothing';
    });
    mailbox.on('line', ({ text }) => (this.editedLine = text));
    mailbox.on('end-of-input', () => (this.ended = true));
  }

  /** Graphic input reads lines too, but keeps its prompts and replies out of the program's output. */
  get graphicInput(): TypedLines {
    const textOf = (reply: Reply): string | undefined => (typeof reply === 'string' ? undefined : reply.text);
    const tell: TypedLines['tell'] = (text) => this.mailbox.show({ kind: 'notice', text });
    return {
      tell,
      next: (prompt) => {
        const isPiped = !this.interactive && (this.pending() > 0 || this.ended);
        if (!isPiped) tell(prompt);
        return textOf(this.nextLine(Infinity, true, false));
      },
      poll: () =>
        this.pending() > 0 && (this.ended || /[\r\n]/.test(this.ahead)) ? textOf(this.nextLine(0, false, false)) : undefined,
    };
  }

  /** A question that is not the program's. What was typed ahead is no answer to it, and is kept for the program. */
  askAside(question: Text): string {
    this.mailbox.show({ kind: 'notice', text: question });
    const { ahead } = this;
    this.ahead = '';
    const reply = this.nextLine(Infinity, true, false);
    this.ahead = ahead + this.ahead;
    return typeof reply === 'string' ? '' : reply.text;
  }

  write(text: string): void {
    this.output.write(text);
  }

  readLine({ timeoutSeconds = Infinity, echo, aside }: Parameters<Terminal['readLine']>[0]): Reply {
    if (aside && this.interactive) this.mailbox.show({ kind: 'notice', text: aside });
    return this.nextLine(timeoutSeconds * 1000, echo || aside !== undefined, echo);
  }

  readCharacter({ timeoutSeconds = Infinity }: { timeoutSeconds?: number }): Reply {
    this.lookAhead();
    if (this.ahead === '' && !this.ended && timeoutSeconds > 0) {
      this.wish({ kind: 'key' });
      this.mailbox.waitUntil(() => this.ahead !== '' || this.ended, timeoutSeconds * 1000);
    }
    if (this.ahead === '') return this.ended ? 'end-of-input' : 'timeout';
    const text = String.fromCodePoint(this.ahead.codePointAt(0) as number);
    this.ahead = this.ahead.slice(text.length);
    return { text };
  }

  pending(): number {
    this.lookAhead();
    return this.ahead.length - (this.ahead.match(/[\udc00-\udfff]/g)?.length ?? 0);
  }

  hasEnded(): boolean {
    return this.pending() === 0 && this.ended;
  }

  clearPending(): void {
    this.mailbox.poll();
    if (this.interactive) this.ahead = '';
  }

  private lookAhead(): void {
    this.mailbox.poll();
    if (this.ahead !== '' || this.ended || this.wished === 'poll' || this.wished === 'key') return;
    this.wish({ kind: 'poll' });
    if (!this.interactive) this.mailbox.waitUntil(() => this.ahead !== '' || this.ended, pipeGraceMilliseconds);
  }

  private nextLine(milliseconds: number, visible: boolean, echo: boolean): Reply {
    const deadline = performance.now() + (this.interactive ? milliseconds : Math.max(milliseconds, pipeGraceMilliseconds));
    const hasLine = (): boolean => this.ended || /[\r\n]/.test(this.ahead);
    this.mailbox.poll();
    while (!hasLine()) {
      this.wish({ kind: 'line', visible, typed: this.interactive ? this.ahead : '' });
      if (this.interactive) this.ahead = '';
      const isAnswered = (): boolean => this.editedLine !== undefined || this.wished !== 'line' || this.ended;
      const inTime = this.mailbox.waitUntil(isAnswered, deadline - performance.now());
      const text = this.editedLine;
      [this.editedLine, this.wished] = [undefined, 'nothing'];
      if (text !== undefined) return { text };
      if (!inTime) {
        this.wish({ kind: 'nothing' });
        return 'timeout';
      }
    }
    if (this.ahead === '') return 'end-of-input';
    const [whole, text, lineEnd] = /^([^\r\n]*)(\r\n?|\n|$)/.exec(this.ahead) as RegExpExecArray;
    this.ahead = this.ahead.slice(whole.length);
    this.afterReturn = lineEnd === '\r' && this.ahead === '';
    if (echo) this.write(`${text}\n`);
    return { text };
  }

  private wish(wish: InputWish): void {
    this.wished = wish.kind;
    this.mailbox.post({ kind: 'input', wish });
  }
}
