/** Where the picture is shown. The interpreter draws every pixel itself. */
export interface Screen {
  /** Memory for a new bitmap, which becomes the one on show: RGBA, top row first. */
  createBitmap(width: number, height: number): Uint32Array;
}
