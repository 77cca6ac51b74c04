import { debuggerMessages } from '../../language/messages/debugger';
import type { Text } from '../../language/messages/text';
import { FileError } from '../host/files';

const maxBytes = 256 * 2 ** 20;
const bytesPerEntry = 64;

/** What the world has answered, in order, so that a run can be repeated without asking it again. */
export class Journal {
  /** Why the run can no longer be repeated. */
  loss: Text | undefined;
  /** `aside`: the caller is no part of the run. `abandoned`: the run is being unwound, and nothing it does counts. */
  mode: 'running' | 'aside' | 'abandoned' = 'running';
  /** Equal answers in a row, as from a loop that watches the clock, share an entry. */
  private entries: { readonly answer: unknown; times: number; readonly changesDisk: boolean }[] = [];
  private index = 0;
  /** How many answers of the entry at `index` have been given. */
  private used = 0;
  private bytes = 0;

  get isReplaying(): boolean {
    return this.mode === 'running' && this.index < this.entries.length;
  }

  /** Whether the part of the run that has been undone changed a file, which cannot be undone. */
  get futureChangesDisk(): boolean {
    return this.entries.slice(this.index).some(({ changesDisk }) => changesDisk);
  }

  /** Gives the recorded answer, or else asks and records. */
  answer<Answer>(ask: () => Answer, changesDisk = false): Answer {
    if (this.mode === 'abandoned') return undefined as Answer;
    if (this.mode === 'aside' || this.loss) return ask();
    if (this.isReplaying) return this.replay() as Answer;
    try {
      const answer = ask();
      this.record(answer, changesDisk);
      return answer;
    } catch (error) {
      if (error instanceof FileError) this.record(error, changesDisk);
      throw error;
    }
  }

  rewind(): void {
    this.index = this.used = 0;
    this.mode = 'running';
  }

  forgetFuture(): void {
    if (this.used > 0) this.entries[this.index++].times = this.used;
    this.entries.length = this.index;
    this.used = 0;
  }

  /** What is still to be replayed is kept, so that no file is written twice. */
  lose(reason: Text): void {
    if (this.isReplaying) return;
    this.loss ??= reason;
    this.entries = [];
    this.index = 0;
  }

  private replay(): unknown {
    const { answer, times } = this.entries[this.index];
    if (++this.used === times) [this.index, this.used] = [this.index + 1, 0];
    if (answer instanceof FileError) throw answer;
    return answer;
  }

  private record(answer: unknown, changesDisk: boolean): void {
    const last = this.entries.at(-1);
    if (last && last.answer === answer && last.changesDisk === changesDisk) return void last.times++;
    this.index = this.entries.push({ answer, times: 1, changesDisk });
    this.bytes += bytesPerEntry + (answer instanceof Uint8Array ? answer.buffer.byteLength : 0);
    if (this.bytes > maxBytes) this.lose(debuggerMessages.historyTooLong());
  }
}
