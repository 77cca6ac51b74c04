import { realpathSync } from 'node:fs';

/** The same for every name of one file: through a link, or with another case of its drive letter. */
export function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
