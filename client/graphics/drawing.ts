import { placeOfPixel } from '../../runner/memory-screen';
import type { PanelInput, PanelRequest } from '../../runner/panel-devices';
import type { ProgramRun } from '../../runner/program-run';
import type { Controls } from './panel-protocol';

const noControls: Controls = { question: undefined, sliders: [], watchesMouse: false, watchesKeys: false };

let revisions = 0;
/** A program that asks again within this time keeps its prompt up, so that the panel does not blink between clicks. */
const nextQuestionMilliseconds = 200;

/** The graphics of one run. It lives outside the webview, which may be hidden, moved or closed at any time. */
export class Drawing {
  isRunning = true;
  /** Whether to show the bitmap as it is, even in the middle of a hidden frame. */
  isExact = false;
  onChange: (() => void) | undefined;
  private wanted = noControls;
  private takesText = false;

  /** @param typeText Passes typed characters to the program's terminal. */
  constructor(readonly run: ProgramRun, readonly path: string, private readonly typeText: (text: string) => void) {}

  get controls(): Controls {
    return { ...this.wanted, watchesKeys: this.wanted.watchesKeys || this.takesText };
  }

  hear(request: PanelRequest): void {
    if (request.kind === 'ask') this.change({ question: request.question });
    else if (request.kind === 'watch') this.change(request.device === 'mouse' ? { watchesMouse: true } : { watchesKeys: true });
    else {
      const others = this.wanted.sliders.filter(({ device }) => device !== request.slider.device);
      this.change({ sliders: [...others, { ...request.slider, revision: ++revisions }].sort((a, b) => a.device - b.device) });
    }
  }

  give(input: PanelInput): void {
    if (!this.isRunning || (input.kind === 'answer' && !this.wanted.question)) return;
    this.run.send({ kind: 'panel', input });
    if (input.kind === 'answer') {
      this.wanted = { ...this.wanted, question: undefined };
      setTimeout(() => this.onChange?.(), nextQuestionMilliseconds);
    }
    if (input.kind !== 'slide') return;
    const sliders = this.wanted.sliders.map((slider) =>
      slider.device === input.device ? { ...slider, start: input.value } : slider,
    );
    this.wanted = { ...this.wanted, sliders };
  }

  type(text: string): void {
    if (this.takesText) this.typeText(text);
  }

  /** Whether CHARACTER INPUT is reading keys. */
  setTakesText(takesText: boolean): void {
    this.takesText = takesText;
    this.onChange?.();
  }

  setPaused(isPaused: boolean): void {
    this.isExact = isPaused;
    this.onChange?.();
  }

  /** An animation that was cut short keeps its last whole frame. */
  end(wasStopped: boolean): void {
    this.isRunning = this.takesText = false;
    this.isExact ||= !wasStopped;
    this.change(noControls);
  }

  /** The line that drew the nearest drawn pixel. A line one pixel wide is hard to hit. */
  lineNear(column: number, row: number, reach: number): { file: string; line: number } | undefined {
    const { picture, pictureFiles } = this.run;
    if (!picture) return undefined;
    const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
    return offsets
      .flatMap((across) => offsets.map((down) => ({ x: column + across, y: row + down, distance: Math.hypot(across, down) })))
      .filter(({ x, y }) => x >= 0 && x < picture.width && y >= 0 && y < picture.height)
      .sort((a, b) => a.distance - b.distance)
      .map(({ x, y }) => placeOfPixel(picture, y * picture.width + x, pictureFiles))
      .find(Boolean);
  }

  private change(change: Partial<Controls>): void {
    this.wanted = { ...this.wanted, ...change };
    this.onChange?.();
  }
}
