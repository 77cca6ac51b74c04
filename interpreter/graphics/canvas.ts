import type { OutlineFont, Surface } from '../host/screen';
import { drawArea, hollow, solid } from './areas';
import { clipPolygon, clipSegment, contains } from './clipping';
import { fillSmoothly } from './coverage';
import { flood } from './flood';
import { cornersOf, drawLabel, placeLabel, type TextStyle } from './lettering';
import type { Pen } from './lines';
import { drawMarker } from './markers';
import { Raster } from './raster';
import { ShapeRecorder } from './shapes';
import { snap, type View } from './view';

/** In pixels. No text that starts further off can reach the bitmap. */
const farthestLabel = 1e15;

/** Draws figures that are given in problem coordinates: as pixels, and as shapes where it can. */
export class Canvas {
  readonly raster: Raster;
  /** The statement that is drawing. */
  origin = 0;
  private readonly shapes: ShapeRecorder;

  constructor(readonly surface: Surface, private view: View) {
    this.raster = new Raster(surface);
    this.shapes = new ShapeRecorder(surface.shapes);
    this.setView(view);
  }

  setView(view: View): void {
    this.view = view;
    this.raster.setClip(view.clip);
    this.shapes.setClip(view.clip);
    this.surface.mapping.set([view.x(0), view.y(0), 1 / view.columnsPerUnit, 1 / view.rowsPerUnit]);
  }

  clear(background: number): void {
    this.raster.clear(background);
    this.shapes.clear(background, this.view.clip);
  }

  /** Replaces every pixel. */
  load(pixels: Int32Array): void {
    this.surface.pixels.set(pixels);
    this.surface.origins.fill(this.origin * 2 + 1);
    this.shapes.notePixels();
  }

  point(x: number, y: number, color: number, style: number): void {
    const column = this.view.column(x);
    const row = this.view.row(y);
    if (style === 1) {
      this.begin(color, false);
      this.raster.dot(snap(column), snap(row));
    } else if (contains(this.view.guard, x, y)) {
      this.begin(color, this.records && this.shapes.marker(color, style, column, row));
      drawMarker(this.raster, snap(column), snap(row), style);
    }
  }

  /**
   * @param joined Whether it goes on from the last segment.
   * @param smooth Whether its ends stay between pixels, as those of a curve should.
   */
  segment(x0: number, y0: number, x1: number, y1: number, color: number, pen: Pen, joined: boolean, smooth = false): void {
    const { view } = this;
    if (!contains(view.guard, x0, y0) || !contains(view.guard, x1, y1)) {
      const inside = clipSegment(view.guard, x0, y0, x1, y1);
      if (inside.length < 4) return;
      [x0, y0, x1, y1] = inside;
    }
    const [column0, row0, column1, row1] = [view.column(x0), view.row(y0), view.column(x1), view.row(y1)];
    this.begin(color, this.records && this.shapes.segment(color, pen.style, pen.width, column0, row0, column1, row1));
    if (smooth) pen.segment(this.raster, column0, row0, column1, row1, joined);
    else pen.segment(this.raster, snap(column0), snap(row0), snap(column1), snap(row1), joined);
  }

  /** Points are flat: x, y, x, y... */
  path(points: readonly number[], color: number, pen: Pen, smooth = false): void {
    for (let index = 2; index < points.length; index += 2) {
      this.segment(points[index - 2], points[index - 1], points[index], points[index + 1], color, pen, index > 2, smooth);
    }
  }

  area(points: readonly number[], color: number, fill: number, smooth = false): void {
    const { view } = this;
    const corners = clipPolygon(view.guard, points).map((value, index) => (index % 2 === 0 ? view.column(value) : view.row(value)));
    if (corners.length === 0) return;
    this.begin(color, this.records && this.shapes.area(color, fill, corners));
    drawArea(this.raster, smooth ? corners : corners.map(snap), fill);
  }

  /** @param backdrop The colour behind the characters, if they have one. */
  text(font: OutlineFont, text: string, x: number, y: number, color: number, style: TextStyle, backdrop?: number): void {
    const label = placeLabel(font, text, this.view.column(x), this.view.row(y), style);
    if (!(Math.hypot(label.x, label.y) < farthestLabel)) return;
    if (backdrop !== undefined) {
      const corners = cornersOf(font, label);
      this.begin(backdrop, this.records && this.shapes.area(backdrop, solid, corners));
      fillSmoothly(this.raster, [corners]);
    }
    this.begin(color, this.records && this.shapes.label(color, label));
    drawLabel(this.raster, font, label);
  }

  flood(x: number, y: number, color: number, fill: number, belongs: (pixel: number) => boolean): void {
    this.begin(color, false);
    flood(this.raster, snap(this.view.column(x)), snap(this.view.row(y)), belongs, fill === hollow ? solid : fill);
  }

  /** Gives each pixel of a convex quadrilateral's surroundings the colour, if any, of the point at its centre. */
  shadePixels(corners: readonly number[], colorAt: (x: number, y: number) => number | undefined): void {
    const { view, raster } = this;
    const columns = corners.filter((_, index) => index % 2 === 0).map((x) => snap(view.column(x)));
    const rows = corners.filter((_, index) => index % 2 === 1).map((y) => snap(view.row(y)));
    const [left, right] = [Math.max(raster.minX, Math.min(...columns)), Math.min(raster.maxX, Math.max(...columns))];
    const [top, bottom] = [Math.max(raster.minY, Math.min(...rows)), Math.min(raster.maxY, Math.max(...rows))];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const color = colorAt(view.x(column), view.y(row));
        if (color === undefined) continue;
        this.begin(color, false);
        raster.dot(column, row);
      }
    }
  }

  private get records(): boolean {
    return this.shapes.enabled && this.raster.overwrites;
  }

  private begin(color: number, recorded: boolean): void {
    if (!recorded) this.shapes.notePixels();
    this.raster.begin(color, this.origin * 2 + (recorded ? 0 : 1));
  }
}
