import type { Bitmap, ImageFormat, InputDevices, OutlineFont, Screen } from '../interpreter/host/screen';
import type { Place } from '../interpreter/runtime/site';
import { loadFont, loadImageFiles } from './on-demand';
import { createPicture, emptyPicture, holdPicture, type PictureUses, type SharedPicture } from './shared-picture';

const linesPerFile = 2 ** 22;
const maxFiles = 255;

export interface ScreenWatcher {
  pictureCreated(picture: SharedPicture): void;
  /** The files that origins refer to. */
  filesChanged(files: readonly string[]): void;
}

/** The line that drew a pixel. */
export function placeOfPixel(
  picture: SharedPicture,
  index: number,
  files: readonly string[],
): { file: string; line: number } | undefined {
  const origin = picture.origins[index] >> 1;
  const file = files[Math.floor(origin / linesPerFile)];
  return origin > 0 && file !== undefined ? { file, line: origin % linesPerFile } : undefined;
}

/** A screen that keeps its picture in memory, where whoever shows or saves it can read it. */
export class MemoryScreen implements Screen {
  picture: SharedPicture | undefined;
  private held = false;
  private isReplaying = false;
  /** The picture has been emptied for a replay, and can serve as its first. */
  private isSpare = false;
  private readonly files: string[] = [];

  constructor(
    readonly devices: InputDevices,
    private readonly uses: PictureUses = { watched: false, vectors: true },
    private readonly watcher?: ScreenWatcher,
  ) {}

  createSurface(width: number, height: number): SharedPicture {
    const spare = this.isSpare ? this.picture : undefined;
    this.isSpare = false;
    if (spare?.width === width && spare.height === height) return spare;
    this.picture = createPicture(width, height, this.uses);
    holdPicture(this.picture, this.held || this.isReplaying);
    this.watcher?.pictureCreated(this.picture);
    return this.picture;
  }

  originOf({ file, line }: Place): number {
    if (!this.files.includes(file)) {
      this.files.push(file);
      this.watcher?.filesChanged(this.files);
    }
    const fileIndex = this.files.indexOf(file);
    return fileIndex < maxFiles && line < linesPerFile ? fileIndex * linesPerFile + line : maxFiles * linesPerFile;
  }

  hold(held: boolean): void {
    this.held = held;
    if (this.picture && !this.isReplaying) holdPicture(this.picture, held);
  }

  /** Starts again from an empty picture. The old one stays on show until `endReplay`. */
  rewind(): void {
    [this.held, this.isReplaying, this.isSpare] = [false, true, true];
    if (!this.picture) return;
    holdPicture(this.picture, true);
    emptyPicture(this.picture);
  }

  endReplay(): void {
    this.isReplaying = false;
    if (this.picture) holdPicture(this.picture, false);
    this.hold(this.held);
  }

  /** Lets another program draw. Afterwards the picture that was on show, if there was one, is on show again. */
  lend(use: () => void): void {
    const { picture, held } = this;
    this.held = false;
    try {
      use();
    } finally {
      if (picture && picture !== this.picture) this.watcher?.pictureCreated(this.picture = picture);
      this.hold(held);
    }
  }

  font(): OutlineFont {
    return loadFont().font;
  }

  decodeImage(bytes: Uint8Array): Bitmap | undefined {
    return loadImageFiles().decodeImage(bytes);
  }

  encodeImage(bitmap: Bitmap, format: ImageFormat): Uint8Array {
    return loadImageFiles().encodeImage(bitmap, format);
  }
}
