import path from 'node:path';

export const root = path.resolve(__dirname, '..');
export const dist = path.join(root, 'dist');
/** Ignored by git: downloads and what is made from them. */
export const cache = path.join(root, '.cache');
