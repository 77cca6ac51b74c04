import path from 'node:path';
import type * as Tools from './tools';

/** Loads another of the files in dist/. They are kept apart so that `fullbasic run` starts without them. */
export function loadBundle<Exports>(name: string): Exports {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(path.join(__dirname, `${name}.js`));
}

export function loadTools(): typeof Tools {
  return loadBundle('tools');
}
