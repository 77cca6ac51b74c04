import type { Screen } from '../host/screen';
import type { Run } from '../runtime/site';
import { hollow, solid } from './areas';
import { Canvas } from './canvas';
import type { TextStyle } from './lettering';
import { Pen } from './lines';
import { colorMask, Palette } from './palette';
import type { DrawMode } from './raster';
import { identity, type Transform } from './transform';
import { spanning, View, type ViewSettings } from './view';

const defaultBitmapSide = 801;
/** A font is this much higher than its capitals, which are what TEXT HEIGHT measures. */
const emsPerTextHeight = 1.25;
const white = 0xffffff;
const defaultFontPixels = 15;
const maxFontPixels = 1e6;

export const colorRoles = ['point', 'line', 'area', 'text', 'axis'] as const;
export type ColorRole = (typeof colorRoles)[number];

/** All that the graphics statements of one run share. */
export class GraphicsState {
  readonly screen: Screen;
  readonly palette = new Palette();
  readonly colors: Record<ColorRole, number> = { point: 1, line: 1, area: 1, text: 1, axis: 15 };
  readonly pen = new Pen();
  view = new View(spanning(defaultBitmapSide, defaultBitmapSide));
  pointStyle = 3;
  areaStyle: 'SOLID' | 'HOLLOW' | 'HATCH' = 'SOLID';
  hatch = 1;

  /** In problem coordinates. Until it is set, text keeps its size in pixels whatever the window is. */
  textHeight: number | undefined;
  fontPixels = defaultFontPixels;
  textAngle = 0;
  horizontal: TextStyle['horizontal'] = 'LEFT';
  vertical: TextStyle['vertical'];
  textBackground: 'TRANSPARENT' | 'OPAQUE' = 'TRANSPARENT';

  transform: Transform = identity;
  /** How many DRAW statements are under way. */
  pictureDepth = 0;

  /** An open PLOT LINES is `placed` at its first point and `drawing` after that. */
  beam: 'off' | 'placed' | 'drawing' = 'off';
  beamX = 0;
  beamY = 0;
  beamMode: 'RIGOROUS' | 'IMMORTAL' = 'RIGOROUS';

  private drawMode: DrawMode = 'OVERWRITE';
  private canvas: Canvas | undefined;

  constructor(run: Run) {
    this.screen = run.host.screen;
    this.vertical = run.dialect.conventions === 'standard' ? 'BASE' : 'BOTTOM';
  }

  /** The canvas, for a statement that draws. The first call puts the picture on show. */
  canvasFor(origin: number): Canvas {
    const canvas = this.canvas ?? this.createCanvas();
    canvas.origin = origin;
    return canvas;
  }

  colorOf(role: ColorRole): number {
    return this.palette.colorOf(this.colors[role]);
  }

  get fill(): number {
    return this.areaStyle === 'HATCH' ? this.hatch : this.areaStyle === 'HOLLOW' ? hollow : solid;
  }

  get textStyle(): TextStyle {
    const { textHeight, view } = this;
    const size = textHeight === undefined ? this.fontPixels : textHeight * emsPerTextHeight * Math.abs(view.rowsPerUnit);
    return { size: Math.min(size, maxFontPixels), angle: this.textAngle, horizontal: this.horizontal, vertical: this.vertical };
  }

  get actualTextHeight(): number {
    return this.textHeight ?? this.fontPixels / emsPerTextHeight / Math.abs(this.view.rowsPerUnit);
  }

  /** What other drawing and graphic input do to an open PLOT LINES. */
  interruptBeam(): void {
    if (this.beamMode === 'RIGOROUS') this.beam = 'off';
  }

  changeView(change: Partial<ViewSettings>): void {
    this.view = new View({ ...this.view.settings, ...change });
    this.canvas?.setView(this.view);
    this.beam = 'off';
  }

  setDrawMode(mode: DrawMode): void {
    this.drawMode = mode;
    this.canvas?.raster.setMode(mode);
  }

  /** Gives an empty bitmap of this size, with its coordinates as at the start. */
  resize(width: number, height: number): void {
    const { settings } = this.view;
    this.changeView(spanning(width, height));
    if (this.canvas && (settings.width !== width || settings.height !== height)) this.createCanvas();
    this.clear();
  }

  clear(): void {
    // Clearing a blank page is no reason to put it on show.
    if (!this.canvas && this.palette.background !== white) this.createCanvas();
    this.canvas?.clear(this.palette.background);
  }

  /** `undefined` outside the bitmap. */
  colorAt(column: number, row: number): number | undefined {
    const { width, height } = this.view.settings;
    if (!(column >= 0 && column < width && row >= 0 && row < height)) return undefined;
    return this.canvas ? this.canvas.surface.pixels[row * width + column] & colorMask : white;
  }

  private createCanvas(): Canvas {
    const { width, height } = this.view.settings;
    this.canvas = new Canvas(this.screen.createSurface(width, height), this.view);
    this.canvas.raster.setMode(this.drawMode);
    this.canvas.clear(white);
    return this.canvas;
  }
}
