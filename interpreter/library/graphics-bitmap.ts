import { graphicsMessages } from '../../language/messages/graphics';
import type { GraphicsState } from '../graphics/graphics-state';
import { snap } from '../graphics/view';
import { FileError, type OpenFile } from '../host/files';
import type { ImageFormat } from '../host/screen';
import type { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { asking, pixelCount, withGraphics } from './graphics-linking';
import type { Library } from './implementation';

const maxSide = 16384;
const maxPixels = 70_000_000;

const formatsByExtension = new Map<string, ImageFormat>([
  ['bmp', 'bmp'], ['png', 'png'], ['jpg', 'jpeg'], ['jpeg', 'jpeg'], ['jpe', 'jpeg'], ['tif', 'tiff'], ['tiff', 'tiff'],
]);

function resize(state: GraphicsState, width: number, height: number): void {
  if (Math.min(width, height) < 2 || Math.max(width, height) > maxSide || width * height > maxPixels) {
    raise(9050, graphicsMessages.bitmapSize(width, height, maxSide, maxPixels));
  }
  state.resize(width, height);
}

function indexAt(state: GraphicsState, column: number, row: number): number {
  const color = state.colorAt(column, row);
  return color === undefined ? -1 : state.palette.indexOf(color);
}

function lastPixel({ view: { settings } }: GraphicsState): number[] {
  return [settings.width - 1, settings.height - 1];
}

/** How many pixel centres lie between two pixel coordinates. */
function pixelsBetween(from: number, to: number): number {
  return pixelCount(Math.floor(Math.max(from, to) + 1e-6) - Math.ceil(Math.min(from, to) - 1e-6) + 1);
}

function withFile<Result>(site: Site, name: string, access: 'read' | 'write', use: (file: OpenFile) => Result): Result {
  try {
    const file = site.run.host.files.open(name, access);
    try {
      return use(file);
    } finally {
      file.close();
    }
  } catch (error) {
    if (error instanceof FileError) raise(9005, graphicsMessages.imageFile(name, access, error.problem, error.reason));
    throw error;
  }
}

export const bitmapLibrary: Library = {
  'SET BITMAP SIZE': withGraphics(({ state }) => (width: number, height: number) => resize(state, width, height)),
  'ASK BITMAP SIZE': asking(lastPixel),
  'ASK PIXEL SIZE': withGraphics(({ state }) => (corners?: number[]) => {
    if (!corners) return [...lastPixel(state), 0];
    if (corners.length !== 4) raise(11100, graphicsMessages.pointCount('ASK PIXEL SIZE', corners.length / 2, 2));
    const [{ view }, [x0, y0, x1, y1]] = [state, corners];
    return [pixelsBetween(view.column(x0), view.column(x1)), pixelsBetween(view.row(y0), view.row(y1)), 0];
  }),
  'ASK PIXEL VALUE': withGraphics(({ state }) => (x: number, y: number) =>
    [indexAt(state, snap(state.view.column(x)), snap(state.view.row(y))), 0]),
  'ASK PIXEL ARRAY': withGraphics(({ state, site }) => (x: number, y: number, indices: BasicArray) => {
    const [left, top] = [snap(state.view.column(x)), snap(state.view.row(y))];
    let invalid = false;
    for (let across = 0, element = 0; across < indices.extent0; across++) {
      for (let down = 0; down < indices.extent1; down++) {
        const index = indexAt(state, left + across, top + down);
        invalid ||= index < 0;
        indices.data[element++] = site.arithmetic.fromReal(index);
      }
    }
    return [invalid ? 'PRESENT' : 'ABSENT', 0];
  }),
  GLOAD: withGraphics(({ state, site, origin }) => (name: string) => {
    const image = state.screen.decodeImage(withFile(site, name, 'read', (file) => file.read(0, file.size())));
    if (!image) raise(9005, graphicsMessages.notAnImage(name));
    resize(state, image.width, image.height);
    state.canvasFor(origin).load(image.pixels);
  }),
  GSAVE: withGraphics(({ state, site, origin }) => (name: string) => {
    const extension = /\.([a-z]\w*)$/i.exec(name)?.[1].toLowerCase() ?? 'bmp';
    const format = formatsByExtension.get(extension);
    if (!format) raise(9005, graphicsMessages.unknownImageFormat(name));
    const bytes = state.screen.encodeImage(state.canvasFor(origin).surface, format);
    withFile(site, name, 'write', (file) => {
      file.write(0, bytes);
      file.truncate(bytes.length);
    });
  }),
};
