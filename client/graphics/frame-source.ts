import { copyShownPixels, type SharedPicture } from '../../runner/shared-picture';
import { encodeChanges } from './frame-changes';
import type { Frame } from './panel-protocol';

/** Turns a picture that another thread is drawing on into the frames for one viewer. */
export class FrameSource {
  private sent = new Int32Array(0);
  private spare = new Int32Array(0);
  private sentLayout = '';
  private sentWidth = 0;

  /**
   * Gives nothing if the viewer is up to date.
   *
   * @param exact Whether to show even what SET DRAW MODE HIDDEN is holding back.
   */
  next(picture: SharedPicture, exact: boolean): Frame | undefined {
    const { width, height, pixels } = picture;
    if (this.sentWidth !== width || this.sent.length !== pixels.length) {
      [this.sent, this.spare, this.sentWidth] = [new Int32Array(pixels.length), new Int32Array(pixels.length), width];
    }
    const [before, after] = [this.sent, this.spare];
    if (exact) after.set(pixels);
    else copyShownPixels(picture, after);
    const mapping = [...picture.mapping];
    if (mapping.join() === this.sentLayout && Buffer.from(before.buffer).equals(Buffer.from(after.buffer))) return undefined;
    [this.sent, this.spare, this.sentLayout] = [after, before, mapping.join()];
    return { width, height, mapping, changes: encodeChanges(before, after) };
  }
}
