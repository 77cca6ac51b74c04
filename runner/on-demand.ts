/* eslint-disable @typescript-eslint/no-require-imports -- each is a bundle of its own, which most runs never load */
import type * as Font from './font';
import type * as ImageFiles from './image-files';

export const loadFont = (): typeof Font => require('./font');
export const loadImageFiles = (): typeof ImageFiles => require('./image-files');
