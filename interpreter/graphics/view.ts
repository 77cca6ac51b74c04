import type { Box } from './clipping';

export type Rectangle = readonly [left: number, right: number, bottom: number, top: number];

export interface ViewSettings {
  readonly width: number;
  readonly height: number;
  readonly window: Rectangle;
  readonly viewport: Rectangle;
  readonly deviceWindow: Rectangle;
  /** In metres. */
  readonly deviceViewport: Rectangle;
  readonly clips: boolean;
}

const pixelsPerMetre = 96 / 0.0254;
export const maxLineWidth = 200;
/** Geometry is cut off this many pixels outside the bitmap, where not even the widest line can show the cut. */
const guardPixels = maxLineWidth / 2 + 4;

/** The coordinates of a fresh bitmap: the window 0,1,0,1 spans it, square or not. */
export function spanning(width: number, height: number): ViewSettings {
  const longer = Math.max(width, height) - 1;
  const whole: Rectangle = [0, (width - 1) / longer, 0, (height - 1) / longer];
  const deviceViewport: Rectangle = [0, (width - 1) / pixelsPerMetre, 0, (height - 1) / pixelsPerMetre];
  return { width, height, window: [0, 1, 0, 1], viewport: whole, deviceWindow: whole, deviceViewport, clips: true };
}

/** The nearest pixel. The allowance keeps a coordinate that is a half but for rounding error from falling either way. */
export function snap(coordinate: number): number {
  return Math.floor(coordinate + 0.500000001);
}

/** Maps problem coordinates to pixels: columns from the left, rows from the top, whole numbers at pixel centres. */
export class View {
  readonly columnsPerUnit: number;
  /** Negative for an upright window. */
  readonly rowsPerUnit: number;
  /** The pixels that may be drawn on. */
  readonly clip: Box;
  /** The pixels of the device window. */
  readonly device: Box;
  /** A little more than the bitmap, in problem coordinates. */
  readonly guard: Box;
  private readonly left: number;
  private readonly bottom: number;
  private readonly leftColumn: number;
  private readonly bottomRow: number;

  constructor(readonly settings: ViewSettings) {
    const { width, height, window, viewport, deviceWindow, clips } = settings;
    const [deviceLeft, deviceRight, deviceBottom, deviceTop] = settings.deviceViewport.map((metres) => metres * pixelsPerMetre);
    const scale = Math.min(
      (deviceRight - deviceLeft) / (deviceWindow[1] - deviceWindow[0]),
      (deviceTop - deviceBottom) / (deviceWindow[3] - deviceWindow[2]),
    );
    const column = (x: number): number => exact(deviceLeft + (x - deviceWindow[0]) * scale);
    const row = (y: number): number => exact(height - 1 - deviceBottom - (y - deviceWindow[2]) * scale);
    const within = ([left, right, bottom, top]: Rectangle, outer: Box): Box => ({
      minX: Math.max(outer.minX, snap(column(left))),
      maxX: Math.min(outer.maxX, snap(column(right))),
      minY: Math.max(outer.minY, snap(row(top))),
      maxY: Math.min(outer.maxY, snap(row(bottom))),
    });
    [this.left, , this.bottom] = window;
    this.leftColumn = column(viewport[0]);
    this.bottomRow = row(viewport[2]);
    this.columnsPerUnit = (column(viewport[1]) - this.leftColumn) / (window[1] - window[0]);
    this.rowsPerUnit = (row(viewport[3]) - this.bottomRow) / (window[3] - window[2]);
    this.device = within(deviceWindow, { minX: 0, maxX: width - 1, minY: 0, maxY: height - 1 });
    this.clip = clips ? within(viewport, this.device) : this.device;
    const xs = [this.x(-guardPixels), this.x(width + guardPixels)];
    const ys = [this.y(-guardPixels), this.y(height + guardPixels)];
    this.guard = { minX: Math.min(...xs), maxX: Math.max(...xs), minY: Math.min(...ys), maxY: Math.max(...ys) };
  }

  column(x: number): number {
    return (x - this.left) * this.columnsPerUnit + this.leftColumn;
  }

  row(y: number): number {
    return (y - this.bottom) * this.rowsPerUnit + this.bottomRow;
  }

  x(column: number): number {
    return (column - this.leftColumn) / this.columnsPerUnit + this.left;
  }

  y(row: number): number {
    return (row - this.bottomRow) / this.rowsPerUnit + this.bottom;
  }
}

/** Undoes the rounding error of the way through metres. */
function exact(pixels: number): number {
  return Math.abs(pixels - Math.round(pixels)) < 1e-9 ? Math.round(pixels) : pixels;
}
