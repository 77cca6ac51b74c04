import type { InputDevices, Point, Slider } from '../interpreter/host/screen';
import { runnerMessages } from '../language/messages/runner';
import type { Text } from '../language/messages/text';

/** The lines that stand in for the mouse. */
export interface TypedLines {
  /** Waits for a line; `undefined` at the end of the input. */
  next(prompt: Text): string | undefined;
  /** A line that is there already. */
  poll(): string | undefined;
  tell(notice: Text): void;
}

function numbersIn(line: string): number[] {
  const items = line.normalize('NFKC').split(/[\s,;、]+/).filter(Boolean);
  return items.map((item) => (/^[-+.\dE]+$/i.test(item) && Number.isFinite(Number(item)) ? Number(item) : NaN));
}

/** Where there is no panel, points, values and choices are typed or piped in as numbers. */
export class TypedDevices implements InputDevices {
  private mouse = { at: [0, 0] as Point, left: false, right: false };
  private readonly explained = new Set<string>();

  constructor(private readonly lines: TypedLines) {}

  waitForPoint(start: Point | undefined, canFinish: boolean): Point | 'finished' | undefined {
    const mayBeEmpty = canFinish || start !== undefined;
    const reply = this.ask(runnerMessages.typePoint(canFinish), ({ length }) => length === 2 || (length === 0 && mayBeEmpty));
    if (reply?.length === 2) return [reply[0], reply[1]];
    return canFinish ? 'finished' : reply && start;
  }

  waitForValue({ title, from, to, start }: Slider): number | undefined {
    const fits = ([value = start, ...rest]: number[]): boolean => rest.length === 0 && (value - from) * (value - to) <= 0;
    const reply = this.ask(runnerMessages.typeValue(title, from, to), fits);
    return reply && (reply[0] ?? start);
  }

  waitForChoice(captions: readonly string[], start = 0): number | undefined {
    const fits = ([choice = start, ...rest]: number[]): boolean => rest.length === 0 && (choice === 0 || choice - 1 in captions);
    const reply = this.ask(runnerMessages.typeChoice(captions), fits);
    return reply && (reply[0] ?? start);
  }

  pollValue({ start }: Slider): number {
    this.explainOnce(runnerMessages.noSliders());
    return start;
  }

  pollMouse(): { at: Point; left: boolean; right: boolean } {
    this.explainOnce(runnerMessages.noMouse());
    const line = this.lines.poll();
    if (line === undefined) return this.mouse;
    const [x = NaN, y = NaN, left = 0, right = 0] = numbersIn(line);
    if (Number.isNaN(x + y + left + right)) this.lines.tell(runnerMessages.notUnderstood(line));
    else this.mouse = { at: [x, y], left: left !== 0, right: right !== 0 };
    return this.mouse;
  }

  isKeyDown(): boolean {
    this.explainOnce(runnerMessages.noKeyState());
    return false;
  }

  private ask(prompt: Text, fits: (numbers: number[]) => boolean): number[] | undefined {
    for (let line = this.lines.next(prompt); line !== undefined; line = this.lines.next(prompt)) {
      const numbers = numbersIn(line);
      if (!numbers.some(Number.isNaN) && fits(numbers)) return numbers;
      this.lines.tell(runnerMessages.notUnderstood(line));
    }
    return undefined;
  }

  private explainOnce(notice: Text): void {
    if (!this.explained.has(notice.en)) this.lines.tell(notice);
    this.explained.add(notice.en);
  }
}
