import { applyChanges } from '../graphics/frame-changes';
import type { Frame } from '../graphics/panel-protocol';
import { editor, element, words } from './page';

export type Pixel = readonly [column: number, row: number];

const zoomSteps = [1 / 8, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];

/** The picture in its scrolling frame, at some magnification. */
export class PictureView {
  readonly canvas = element('canvas', { className: 'picture', width: 0, height: 0 });
  /** Stands in for the picture when that is much reduced, where the browser's own scaling would drop thin lines. */
  private readonly reduced = element('canvas', { className: 'reduced', hidden: true });
  private readonly crosshair = element('div', { className: 'crosshair', hidden: true });
  private readonly sheet = element('div', { className: 'sheet', hidden: true }, this.canvas, this.reduced, this.crosshair);
  readonly frame = element('main', { tabIndex: 0, role: 'application', ariaLabel: words('picture') }, this.sheet);
  /** CSS pixels to one of the bitmap's. */
  scale = 1;
  onZoom = (): void => undefined;
  private chosenScale = editor.getState()?.scale;
  private image: ImageData | undefined;
  private mapping: readonly number[] = [];

  constructor() {
    new ResizeObserver(() => this.layOut()).observe(this.frame, { box: 'device-pixel-content-box' });
    this.frame.addEventListener('scrollend', () => this.remember());
  }

  get isFitted(): boolean {
    return this.chosenScale === undefined;
  }

  show({ width, height, mapping, changes }: Frame): void {
    if (this.image?.width !== width || this.image.height !== height) {
      const saved = editor.getState();
      this.image = new ImageData(width, height);
      Object.assign(this.canvas, { width, height });
      this.sheet.hidden = false;
      this.layOut();
      this.frame.scrollTo(saved?.left ?? 0, saved?.top ?? 0);
    }
    this.mapping = mapping;
    applyChanges(new Int32Array(this.image.data.buffer), changes);
    this.canvas.getContext('2d')?.putImageData(this.image, 0, 0);
    this.drawReduced();
  }

  /** Keeps the point under `around` still; by default, the middle. `undefined` fits the picture to the frame. */
  zoomTo(scale: number | undefined, around?: { clientX: number; clientY: number }): void {
    const frame = this.frame.getBoundingClientRect();
    const { clientX = frame.left + frame.width / 2, clientY = frame.top + frame.height / 2 } = around ?? {};
    const [before, oldScale] = [this.canvas.getBoundingClientRect(), this.scale];
    this.chosenScale = scale;
    this.layOut();
    const [after, growth] = [this.canvas.getBoundingClientRect(), this.scale / oldScale];
    this.frame.scrollBy(
      after.left + (clientX - before.left) * growth - clientX,
      after.top + (clientY - before.top) * growth - clientY,
    );
    this.remember();
  }

  zoomBy(direction: number, around?: MouseEvent): void {
    const next = direction > 0
      ? zoomSteps.find((step) => crisp(step) > this.scale * 1.01)
      : zoomSteps.findLast((step) => crisp(step) < this.scale / 1.01);
    if (next) this.zoomTo(next, around);
  }

  pixelAt({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [Math.floor((clientX - left) / this.scale), Math.floor((clientY - top) / this.scale)];
  }

  contains([column, row]: Pixel): boolean {
    return column >= 0 && column < this.canvas.width && row >= 0 && row < this.canvas.height;
  }

  /** In the program's coordinates, with just the digits that tell a pixel from the next. */
  describe(pixel: Pixel): string {
    const [x, y] = pixel.map((position, axis) => {
      const step = this.mapping[2 + axis];
      const value = this.mapping[axis] + position * step;
      const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(Math.abs(step))) + 1;
      return digits >= 1 ? String(Number(value.toPrecision(Math.min(17, digits)))).toUpperCase() : '0';
    });
    return `x = ${x}   y = ${y}`;
  }

  /** Shows where the keyboard is pointing. */
  mark(pixel: Pixel | undefined): void {
    this.crosshair.hidden = !pixel;
    if (!pixel) return;
    this.place(this.crosshair, pixel).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Shows a point of a series that the program has not drawn yet. */
  pin(pixel: Pixel): void {
    this.sheet.append(this.place(element('div', { className: 'pin' }), pixel));
  }

  removePins(): void {
    for (const pin of this.sheet.querySelectorAll('.pin')) pin.remove();
  }

  private place(marker: HTMLElement, [column, row]: Pixel): HTMLElement {
    marker.style.left = `${(100 * (column + 0.5)) / this.canvas.width}%`;
    marker.style.top = `${(100 * (row + 0.5)) / this.canvas.height}%`;
    return marker;
  }

  private layOut(): void {
    const { canvas, frame } = this;
    if (canvas.width === 0) return;
    frame.classList.toggle('fitted', this.isFitted);
    const fitting = Math.min(frame.clientWidth / canvas.width, frame.clientHeight / canvas.height);
    // A little smaller is worth it, where that gives each pixel a whole number of the screen's.
    const whole = Math.floor(fitting * devicePixelRatio) / devicePixelRatio;
    this.scale = this.chosenScale === undefined ? (whole > fitting * 0.8 ? whole : fitting) : crisp(this.chosenScale);
    const dots = this.scale * devicePixelRatio;
    canvas.style.width = `${canvas.width * this.scale}px`;
    canvas.style.height = `${canvas.height * this.scale}px`;
    canvas.style.imageRendering = dots > 2 || Math.abs(dots - Math.max(1, Math.round(dots))) < 1e-6 ? 'pixelated' : 'auto';
    this.reduced.hidden = dots > 0.75;
    canvas.style.opacity = this.reduced.hidden ? '' : '0';
    if (!this.reduced.hidden) {
      Object.assign(this.reduced, { width: Math.round(canvas.width * dots), height: Math.round(canvas.height * dots) });
    }
    this.drawReduced();
    this.onZoom();
  }

  private drawReduced(): void {
    const context = this.reduced.hidden ? null : this.reduced.getContext('2d');
    if (!context) return;
    context.imageSmoothingQuality = 'high';
    context.drawImage(this.canvas, 0, 0, this.reduced.width, this.reduced.height);
  }

  private remember(): void {
    editor.setState({ scale: this.chosenScale, left: this.frame.scrollLeft, top: this.frame.scrollTop });
  }
}

/** The nearest magnification at which a pixel is a whole number of the screen's. */
function crisp(scale: number): number {
  return scale < 1 ? scale : Math.max(1, Math.round(scale * devicePixelRatio)) / devicePixelRatio;
}
