import { ShapeRecorder } from '../interpreter/graphics/shapes';
import type { Bitmap, Surface } from '../interpreter/host/screen';

/** A surface in memory that both threads see, so the picture is there to show even after the worker is stopped. */
export interface SharedPicture extends Surface {
  /** The pixels as they were at SET DRAW MODE HIDDEN. Empty if nobody is watching. */
  readonly heldPixels: Int32Array;
  readonly flags: Int32Array;
}

/** What will be done with a picture; memory and time are spent only on that. */
export interface PictureUses {
  readonly watched: boolean;
  readonly vectors: boolean;
}

const flag = { lock: 0, held: 1 } as const;
/** Enough for some 200,000 line segments. */
const shapeCapacity = 2 ** 21;

function sharedArray<View>(kind: { new (buffer: SharedArrayBuffer): View; BYTES_PER_ELEMENT: number }, length: number): View {
  return new kind(new SharedArrayBuffer(length * kind.BYTES_PER_ELEMENT));
}

export function createPicture(width: number, height: number, { watched, vectors }: PictureUses): SharedPicture {
  return {
    width,
    height,
    pixels: sharedArray<Int32Array>(Int32Array, width * height).fill(-1),
    origins: sharedArray<Int32Array>(Int32Array, width * height),
    shapes: sharedArray<Float32Array>(Float32Array, vectors ? shapeCapacity : 0),
    mapping: sharedArray<Float64Array>(Float64Array, 4),
    heldPixels: sharedArray<Int32Array>(Int32Array, watched ? width * height : 0),
    flags: sharedArray<Int32Array>(Int32Array, 2),
  };
}

export function emptyPicture({ pixels, origins, shapes }: SharedPicture): void {
  pixels.fill(-1);
  origins.fill(0);
  new ShapeRecorder(shapes).clear(0xffffff, { minX: 0, maxX: 0, minY: 0, maxY: 0 });
}

/** The wait is bounded, because a worker can be terminated while it has the lock. */
function locked({ flags }: SharedPicture, action: () => void): void {
  while (Atomics.compareExchange(flags, flag.lock, 0, 1) !== 0) {
    if (Atomics.wait(flags, flag.lock, 1, 250) === 'timed-out') break;
  }
  action();
  Atomics.store(flags, flag.lock, 0);
  Atomics.notify(flags, flag.lock);
}

export function holdPicture(picture: SharedPicture, held: boolean): void {
  const { flags, heldPixels, pixels } = picture;
  if (heldPixels.length === 0 || flags[flag.held] === Number(held)) return;
  if (!held) return void Atomics.store(flags, flag.held, 0);
  locked(picture, () => {
    heldPixels.set(pixels);
    Atomics.store(flags, flag.held, 1);
  });
}

/** Copies what should be on the screen. It is never a frame of an animation half drawn. */
export function copyShownPixels(picture: SharedPicture, target: Bitmap['pixels']): void {
  locked(picture, () => target.set(Atomics.load(picture.flags, flag.held) ? picture.heldPixels : picture.pixels));
}
