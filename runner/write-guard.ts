import { readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { FileError } from '../interpreter/host/files';
import type { Consent } from './consent';

const harmlessDevices = /^\/dev\/(null|stdout|stderr|tty)$/;
const maxLinks = 40;

/** Where a write to a path would land: through every link, even one that leads to nothing yet. */
function destination(file: string, linksLeft = maxLinks): string {
  try {
    return realpathSync.native(file);
  } catch {
    const entry = entryOf(file, linksLeft);
    const target = linksLeft > 0 ? linkTarget(entry) : undefined;
    if (target === undefined) return entry;
    // Not `path.resolve`, which would cancel a `..` against a name that is itself a link.
    return destination(path.isAbsolute(target) ? target : `${path.dirname(entry)}${path.sep}${target}`, linksLeft - 1);
  }
}

/** The entry in its folder. Removing a link does not touch what it leads to. */
function entryOf(file: string, linksLeft = maxLinks): string {
  const folder = path.dirname(file);
  return folder === file ? file : path.join(destination(folder, linksLeft), path.basename(file));
}

function linkTarget(file: string): string | undefined {
  try {
    return readlinkSync(file);
  } catch {
    return undefined;
  }
}

/** Keeps a program's changes to its own folders, unless the user agrees to more. Paths are absolute. */
export class WriteGuard {
  private readonly entrusted = new Set<string>();

  constructor(private readonly folders: readonly string[], private readonly consent: Consent) {}

  /** Allows a file, or the files that are directly in a folder. */
  entrust(file: string): void {
    this.entrusted.add(destination(file));
  }

  /** Throws unless the change is allowed. */
  demand(action: 'write' | 'remove', file: string): void {
    if (action === 'write' && harmlessDevices.test(file)) return;
    const target = action === 'write' ? destination(file) : entryOf(file);
    const isOwn = this.folders.some((folder) => target.startsWith(path.join(destination(folder), path.sep)));
    if (isOwn || this.entrusted.has(target) || this.entrusted.has(path.dirname(target))) return;
    if (!this.consent.isGiven(action, target)) throw new FileError('refused', '');
  }
}
