import type { InputDevices, Point, Slider } from '../interpreter/host/screen';
import type { Mailbox } from './mailbox';

/** What the program waits for. Points are pixels here. */
export type Question =
  | { readonly kind: 'point'; readonly start: Point | undefined; readonly canFinish: boolean }
  | { readonly kind: 'value'; readonly device: number }
  | { readonly kind: 'choice'; readonly captions: readonly string[]; readonly start: number | undefined };

export type PanelRequest =
  | { readonly kind: 'ask'; readonly question: Question }
  | { readonly kind: 'slider'; readonly slider: Slider }
  /** The panel reports the mouse and the keys only to a program that has looked at them. */
  | { readonly kind: 'watch'; readonly device: 'mouse' | 'keys' };

type Answer = Point | number | 'finished';

export type PanelInput =
  | { readonly kind: 'answer'; readonly answer: Answer }
  | { readonly kind: 'slide'; readonly device: number; readonly value: number }
  | { readonly kind: 'mouse'; readonly pixel: Point; readonly left: boolean; readonly right: boolean }
  | { readonly kind: 'key'; readonly key: number; readonly down: boolean };

/** Windows' numbers for the mouse buttons, which GetKeyState also knows. */
const button = { left: 1, right: 2 };

/** The mouse, keys, sliders and buttons of the graphics panel, as the worker sees them. */
export class PanelDevices implements InputDevices {
  private answer: Answer | undefined;
  private mousePixel: Point = [-1, -1];
  private readonly down = new Set<number>();
  /** Presses that the program has not looked at. A quick tap between two of its looks still counts once. */
  private readonly unseen = new Set<number>();
  private readonly watched = new Set<string>();
  private readonly sliders = new Map<number, { asked: Slider; value: number; given: number }>();

  /** @param mapping Gives the `Surface.mapping` of the picture on show. */
  constructor(private readonly mailbox: Mailbox, private readonly mapping: () => ArrayLike<number>) {
    mailbox.on('panel', ({ input }) => this.receive(input));
  }

  waitForPoint(start: Point | undefined, canFinish: boolean): Point | 'finished' {
    const [left, top, xStep, yStep] = Array.from(this.mapping());
    const startPixel: Point | undefined = start && [Math.round((start[0] - left) / xStep), Math.round((start[1] - top) / yStep)];
    const answer = this.ask({ kind: 'point', start: startPixel, canFinish }) as Point | 'finished';
    return answer === 'finished' ? answer : this.pointAt(answer);
  }

  waitForValue(slider: Slider): number {
    this.showSlider(slider);
    return this.ask({ kind: 'value', device: slider.device }) as number;
  }

  waitForChoice(captions: readonly string[], start: number | undefined): number {
    return this.ask({ kind: 'choice', captions, start }) as number;
  }

  pollValue(slider: Slider): number {
    this.mailbox.poll();
    let state = this.sliders.get(slider.device);
    // A loop that keeps saying the same AT, or hands back the value it was given, must not pin the slider.
    const isMoved = slider.start !== state?.asked.start && slider.start !== state?.given;
    if (!state || isMoved || slider.from !== state.asked.from || slider.to !== state.asked.to) state = this.showSlider(slider);
    return (state.given = state.value);
  }

  pollMouse(): { at: Point; left: boolean; right: boolean } {
    this.watch('mouse');
    return { at: this.pointAt(this.mousePixel), left: this.look(button.left), right: this.look(button.right) };
  }

  isKeyDown(key: number): boolean {
    this.watch(key === button.left || key === button.right ? 'mouse' : 'keys');
    return this.look(key);
  }

  private receive(input: PanelInput): void {
    if (input.kind === 'answer') {
      this.answer = input.answer;
    } else if (input.kind === 'slide') {
      const state = this.sliders.get(input.device);
      if (state) state.value = input.value;
    } else if (input.kind === 'key') {
      this.press(input.key, input.down);
    } else {
      this.mousePixel = input.pixel;
      this.press(button.left, input.left);
      this.press(button.right, input.right);
    }
  }

  private press(key: number, isDown: boolean): void {
    if (isDown && !this.down.has(key)) this.unseen.add(key);
    if (isDown) this.down.add(key);
    else this.down.delete(key);
  }

  private look(key: number): boolean {
    return this.unseen.delete(key) || this.down.has(key);
  }

  private watch(device: 'mouse' | 'keys'): void {
    if (!this.watched.has(device)) this.request({ kind: 'watch', device });
    this.watched.add(device);
    this.mailbox.poll();
  }

  private showSlider(slider: Slider): { asked: Slider; value: number; given: number } {
    const state = { asked: slider, value: slider.start, given: slider.start };
    this.sliders.set(slider.device, state);
    this.request({ kind: 'slider', slider });
    return state;
  }

  private ask(question: Question): Answer | undefined {
    this.mailbox.poll();
    this.answer = undefined;
    this.request({ kind: 'ask', question });
    this.mailbox.waitUntil(() => this.answer !== undefined);
    this.unseen.clear();
    return this.answer;
  }

  private request(request: PanelRequest): void {
    this.mailbox.post({ kind: 'panel', request });
  }

  /** Rounded to far less than a pixel, so that the centre of the window is 0 and not 4E-16. */
  private pointAt([column, row]: Point): Point {
    const [left, top, xStep, yStep] = Array.from(this.mapping());
    const tidy = (value: number, step: number): number => (Math.abs(value) < Math.abs(step) * 1e-9 ? 0 : value);
    return [tidy(left + column * xStep, xStep), tidy(top + row * yStep, yStep)];
  }
}
