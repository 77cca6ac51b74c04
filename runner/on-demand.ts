/* eslint-disable @typescript-eslint/no-require-imports -- most runs never need these, and loading them would slow every start */
import type * as Readline from 'node:readline';
import type * as Font from './font';
import type * as ImageFiles from './image-files';

export const loadFont = (): typeof Font => require('./font');
export const loadImageFiles = (): typeof ImageFiles => require('./image-files');
export const loadReadline = (): typeof Readline => require('node:readline');
