import type { Entry } from './entry';
import { attributeEntries } from './graphics-attributes';
import { bitmapEntries } from './graphics-bitmap';
import { coordinateEntries } from './graphics-coordinates';
import { graphicInputEntries } from './graphics-input';
import { outputEntries } from './graphics-output';
import { pictureEntries } from './graphics-pictures';

export const graphicsEntries: readonly Entry[] = [
  ...coordinateEntries,
  ...attributeEntries,
  ...outputEntries,
  ...pictureEntries,
  ...bitmapEntries,
  ...graphicInputEntries,
];
