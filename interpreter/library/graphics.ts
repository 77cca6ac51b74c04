import { attributeLibrary } from './graphics-attributes';
import { bitmapLibrary } from './graphics-bitmap';
import { coordinateLibrary } from './graphics-coordinates';
import { graphicInputLibrary } from './graphics-input';
import { outputLibrary } from './graphics-output';
import { pictureLibrary } from './graphics-pictures';
import type { Library } from './implementation';

export const graphicsLibrary: Library = {
  ...coordinateLibrary,
  ...attributeLibrary,
  ...outputLibrary,
  ...pictureLibrary,
  ...bitmapLibrary,
  ...graphicInputLibrary,
};
