import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** No system takes a longer name. */
const maxPathLength = 32_767;

/** The path that a program means by a name. Programs written on Windows use `\` or `¥`, and any letter case. */
export function findFile(name: string, directory: string): string {
  const exact = path.resolve(directory, name);
  if (existsSync(exact) || name.length > maxPathLength) return exact;
  const wanted = path.resolve(directory, name.replace(/[\\¥]/g, '/'));
  const { root } = path.parse(wanted);
  return wanted.slice(root.length).split(path.sep).reduce((folder, part) => path.join(folder, matchCase(folder, part)), root);
}

function matchCase(folder: string, name: string): string {
  if (existsSync(path.join(folder, name))) return name;
  const fold = (text: string): string => text.normalize('NFC').toLowerCase();
  try {
    return readdirSync(folder).sort().find((entry) => fold(entry) === fold(name)) ?? name;
  } catch {
    return name;
  }
}

/**
 * Looks beside the file that MERGEs it, then in the folders where Decimal BASIC keeps libraries. Those may be further up,
 * as they are from the samples in its installation.
 */
export function findLibrary(name: string, fromPath: string): string | undefined {
  const home = path.resolve(path.dirname(fromPath));
  const beside = findFile(name, home);
  if (isFile(beside)) return beside;
  for (let folder = home; ; folder = path.dirname(folder)) {
    const found = ['UserLib', 'Library'].map((kept) => findFile(name, findFile(kept, folder))).find(isFile);
    if (found || folder === path.dirname(folder)) return found;
  }
}

/** The program that a CHAIN names, which may leave `.bas` out. */
export function findProgram(name: string, fromPath: string): string | undefined {
  return [name, `${name}.bas`].map((candidate) => findFile(candidate, path.dirname(fromPath))).find(isFile);
}

function isFile(name: string): boolean {
  return existsSync(name) && statSync(name).isFile();
}
