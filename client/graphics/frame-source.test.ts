import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createPicture, holdPicture } from '../../runner/shared-picture';
import { applyChanges } from './frame-changes';
import { FrameSource } from './frame-source';

function watching() {
  const picture = createPicture(40, 30, { watched: true, vectors: false });
  const [source, screen] = [new FrameSource(), new Int32Array(40 * 30)];
  const look = (exact = false) => {
    const frame = source.next(picture, exact);
    if (frame) applyChanges(screen, frame.changes);
    return frame;
  };
  return { picture, screen, look };
}

describe('frames for the panel', () => {
  it('keep the viewer equal to the picture', () => {
    const stroke = fc.tuple(fc.integer({ min: -3, max: -1 }), fc.nat(1200), fc.nat(50));
    fc.assert(fc.property(fc.array(fc.array(stroke, { maxLength: 400, size: 'max' })), (frames) => {
      const { picture, screen, look } = watching();
      for (const strokes of frames) {
        for (const [pixel, start, length] of strokes) picture.pixels.fill(pixel, start, start + length);
        look();
        assert.deepEqual([...screen], [...picture.pixels]);
      }
    }), { seed: 1, numRuns: 30 });
  });

  it('are not sent when nothing has changed', () => {
    const { look } = watching();
    assert.deepEqual([look()?.changes.length, look()], [2, undefined]);
  });

  it('hide a frame that is being drawn, except at a debugger stop', () => {
    const { picture, screen, look } = watching();
    picture.pixels[0] = -2;
    holdPicture(picture, true);
    picture.pixels[0] = -3;
    holdPicture(picture, true);
    look();
    assert.equal(screen[0], -2);
    look(true);
    assert.equal(screen[0], -3);
  });
});
