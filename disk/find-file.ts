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

/** Looks beside the file that MERGEs it, then in the folders where Decimal BASIC keeps libraries. */
export function findLibrary(name: string, fromPath: string): string | undefined {
  return ['.', 'UserLib', 'Library'].map((folder) => findFile(name, findFile(folder, path.dirname(fromPath)))).find(isFile);
}

/** The program that a CHAIN names, which may leave `.bas` out. */
export function findProgram(name: string, fromPath: string): string | undefined {
  return [name, `${name}.bas`].map((candidate) => findFile(candidate, path.dirname(fromPath))).find(isFile);
}

function isFile(name: string): boolean {
  return existsSync(name) && statSync(name).isFile();
}
