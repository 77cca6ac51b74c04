import { arrayLibrary } from './arrays';
import { exceptionLibrary } from './exceptions';
import { fileLibrary } from './files';
import { graphicsLibrary } from './graphics';
import type { Library } from './implementation';
import { mathLibrary } from './math';
import { stringLibrary } from './strings';
import { systemLibrary } from './system';
import { terminalLibrary } from './terminal';
import { trueBasicLibrary } from './true-basic';

export const library: Library = {
  ...exceptionLibrary, ...mathLibrary, ...stringLibrary, ...arrayLibrary, ...terminalLibrary, ...fileLibrary, ...graphicsLibrary,
  ...systemLibrary, ...trueBasicLibrary,
};
