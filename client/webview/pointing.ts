import type { Controls } from '../graphics/panel-protocol';
import { answer } from './control-bar';
import { editor } from './page';
import type { PictureView, Pixel } from './picture-view';

const dragThreshold = 4;
const arrows: Readonly<Record<string, Pixel | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const controlCharacters: Readonly<Record<string, string | undefined>> = { Enter: '\r', Escape: '\x1b', Backspace: '\b' };

/** The mouse and the keys over the picture. They go to the program if it wants them; otherwise they pan, zoom and trace. */
export class Pointing {
  private controls: Controls = { question: undefined, sliders: [], watchesMouse: false, watchesKeys: false };
  private cursor: Pixel | undefined;
  private drag: { x: number; y: number; hasMoved: boolean } | undefined;
  private readonly keysDown = new Set<number>();

  constructor(private readonly view: PictureView, private readonly showPosition: (pixel: Pixel | undefined) => void) {
    const { canvas, frame } = view;
    canvas.onpointerdown = (event) => this.press(event);
    canvas.onpointermove = (event) => this.move(event);
    canvas.onpointerup = (event) => this.release(event);
    canvas.onpointerleave = () => showPosition(undefined);
    canvas.oncontextmenu = (event) => event.preventDefault();
    frame.onkeydown = (event) => this.keyDown(event);
    // Keys reach the program from a slider too. keyCode is the one property that has Windows' virtual key numbers.
    window.addEventListener('keydown', ({ keyCode }) => this.feedsKeys && this.sendKey(keyCode, true));
    window.addEventListener('keyup', ({ keyCode }) => this.sendKey(keyCode, false));
    window.addEventListener('blur', () => [...this.keysDown].forEach((key) => this.sendKey(key, false)));
    frame.addEventListener('wheel', (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      view.zoomBy(-event.deltaY, event);
    }, { passive: false });
  }

  update(controls: Controls): void {
    const [before, { question }] = [this.controls, controls];
    this.controls = controls;
    const asksForPoint = question?.kind === 'point';
    this.view.canvas.classList.toggle('aiming', asksForPoint || controls.watchesMouse);
    if (!asksForPoint || !question.canFinish) this.view.removePins();
    const isNew = asksForPoint && JSON.stringify(question) !== JSON.stringify(before.question);
    if (isNew && question.start) this.moveCursor(question.start);
    if (isNew || (controls.watchesKeys && !before.watchesKeys)) this.view.frame.focus();
  }

  private get feedsKeys(): boolean {
    return this.controls.watchesKeys && !this.controls.question;
  }

  private feedsMouse(event: MouseEvent): boolean {
    return this.controls.watchesMouse && !event.altKey;
  }

  private sendMouse(pixel: Pixel, buttons: number): void {
    editor.postMessage({ kind: 'input', input: { kind: 'mouse', pixel, left: (buttons & 1) !== 0, right: (buttons & 2) !== 0 } });
  }

  private press(event: PointerEvent): void {
    this.view.canvas.setPointerCapture(event.pointerId);
    this.view.mark(undefined);
    if (this.feedsMouse(event)) this.sendMouse(this.view.pixelAt(event), event.buttons);
    this.drag = { x: event.clientX, y: event.clientY, hasMoved: false };
  }

  private move(event: PointerEvent): void {
    const { drag, view } = this;
    this.cursor = view.pixelAt(event);
    this.showPosition(view.contains(this.cursor) ? this.cursor : undefined);
    if (this.feedsMouse(event)) return this.sendMouse(this.cursor, event.buttons);
    if (!drag || view.isFitted || (!drag.hasMoved && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) < dragThreshold)) {
      return;
    }
    view.frame.scrollBy(drag.x - event.clientX, drag.y - event.clientY);
    this.drag = { x: event.clientX, y: event.clientY, hasMoved: true };
  }

  private release(event: PointerEvent): void {
    const pixel = this.view.pixelAt(event);
    const isClick = this.drag?.hasMoved === false && this.view.contains(pixel);
    this.drag = undefined;
    if (this.controls.watchesMouse) this.sendMouse(pixel, event.buttons);
    if (isClick && event.button === 0) this.click(pixel, event.altKey);
    if (isClick && event.button === 2) this.finish();
  }

  private click(pixel: Pixel, traces: boolean): void {
    const { question } = this.controls;
    if (question?.kind === 'point' && !traces) {
      if (question.canFinish) this.view.pin(pixel);
      return answer(pixel);
    }
    if (this.controls.watchesMouse && !traces) return;
    editor.postMessage({ kind: 'trace', column: pixel[0], row: pixel[1], reach: Math.min(30, Math.floor(4 / this.view.scale)) });
  }

  private finish(): void {
    const { question } = this.controls;
    if (question?.kind === 'point' && question.canFinish) answer('finished');
  }

  private moveCursor(pixel: Pixel, buttons = 0): void {
    this.cursor = pixel;
    this.view.mark(pixel);
    this.showPosition(pixel);
    if (this.controls.watchesMouse) this.sendMouse(pixel, buttons);
  }

  private sendKey(key: number, down: boolean): void {
    if (down === this.keysDown.has(key)) return;
    if (down) this.keysDown.add(key);
    else this.keysDown.delete(key);
    editor.postMessage({ kind: 'input', input: { kind: 'key', key, down } });
  }

  private keyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || key === 'Tab' || /^F\d/.test(key)) return;
    if (this.feedsKeys) {
      const text = controlCharacters[key] ?? ([...key].length === 1 ? key : '');
      if (text) editor.postMessage({ kind: 'text', text });
    } else if (!this.operate(event)) return;
    event.preventDefault();
  }

  /** Says whether the key means anything. */
  private operate({ key, shiftKey, altKey }: KeyboardEvent): boolean {
    const { view } = this;
    const { width, height } = view.canvas;
    const cursor = this.cursor && view.contains(this.cursor) ? this.cursor : ([width >> 1, height >> 1] as const);
    const arrow = arrows[key];
    if (arrow) {
      const step = (axis: number, size: number): number =>
        Math.max(0, Math.min(size - 1, cursor[axis] + arrow[axis] * (shiftKey ? 1 : 10)));
      this.moveCursor([step(0, width), step(1, height)]);
    } else if (key === 'Enter' || key === ' ') {
      for (const buttons of [1, 0]) this.moveCursor(cursor, buttons);
      this.click(cursor, altKey);
    } else if (key === 'Escape') this.finish();
    else if ('+=;-'.includes(key)) view.zoomBy(key === '-' ? -1 : 1);
    else if (key === '0' || key === '1') view.zoomTo(key === '1' ? 1 : undefined);
    else return false;
    return true;
  }
}
