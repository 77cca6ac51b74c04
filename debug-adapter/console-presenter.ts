import type { Transcript } from '../interpreter/debug/commands';
import { debuggerMessages } from '../language/messages/debugger';
import type { ProgramRun } from '../runner/program-run';
import type { Ending, RunEvent } from '../runner/protocol';
import { formatEnding, formatEvent } from '../runner/reports';
import { paceOutput, type Presenter, type PresenterContext } from './presenter';

const shownLines = 5;

/** For any DAP client: output goes out as events, and lines from the debug console answer INPUT. */
export class ConsolePresenter implements Presenter {
  readonly options = { interactive: false, pictureUses: { watched: false, vectors: false }, asks: 'in-terminal' } as const;
  private run: ProgramRun | undefined;
  private wantsKeys = false;
  private hasDrawn = false;
  private hasPrinted = false;

  /** @param drained Settles when the client has taken all that was sent. */
  constructor(private readonly context: PresenterContext, private readonly drained: () => Promise<unknown> | undefined) {}

  started(run: ProgramRun): void {
    this.run = run;
  }

  async output(text: string): Promise<void> {
    this.hasPrinted = true;
    this.context.print(text, 'stdout');
    await paceOutput(text);
    await this.drained();
  }

  event(event: RunEvent): void {
    const { print, locale } = this.context;
    if (event.kind === 'input') this.wantsKeys = event.wish.kind === 'key';
    if (event.kind === 'picture' && !this.hasDrawn) print(`${debuggerMessages.pictureNotShown()[locale]}\n`, 'console');
    this.hasDrawn ||= event.kind === 'picture';
    print(formatEvent(event, locale), event.kind === 'notice' ? 'console' : 'stderr');
  }

  paused(): void {}

  /** Output events cannot be taken back, so this says where the output now ends. */
  rewound(transcript: Transcript): void {
    const text = transcript.filter((piece) => typeof piece === 'string').join('');
    if (!this.hasPrinted) return;
    this.hasPrinted = text !== '';
    const tail = text.replace(/\n$/, '').split('\n').slice(-shownLines).join('\n');
    this.context.print(`${(text === '' ? debuggerMessages.outputUndone() : debuggerMessages.outputEnds(tail))[this.context.locale]}\n`, 'console');
  }

  reply(text: string): void {
    this.run?.send({ kind: 'keys', text: this.wantsKeys && text !== '' ? text : `${text}\r\n` });
  }

  ended(ending: Ending): void {
    const { print, path, locale } = this.context;
    print(formatEnding(ending, path, locale), ending.kind === 'stopped' ? 'console' : 'stderr');
  }
}
