import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import path from 'node:path';
import { sourceFileMessages } from '../language/messages/source-files';
import type { Text } from '../language/messages/text';
import { decode, detectEncoding, type Encoding } from '../language/source/encoding';
import type { SourceText } from '../language/source/sources';

export const maxSourceBytes = 20 * 2 ** 20;

/** No system takes a longer name. */
const maxPathLength = 32_767;

export type SourceReading = { readonly text: string; readonly encoding: Encoding } | { readonly problem: Text };

export function readSourceFile(file: string): SourceReading {
  try {
    const bytes = statSync(file).size > maxSourceBytes ? undefined : readAtMost(file, maxSourceBytes);
    return bytes ? decodeSource(bytes) : { problem: sourceFileMessages.tooLarge(maxSourceBytes / 2 ** 20) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { problem: sourceFileMessages.unreadable(code, message) };
  }
}

/** A pipe or a device has no size to tell, and may never end. */
function readAtMost(file: string, limit: number): Buffer | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limit;) {
      const chunk = Buffer.allocUnsafe(65536);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

export function decodeSource(bytes: Uint8Array): SourceReading {
  const { encoding, markLength } = detectEncoding(bytes);
  // Whatever follows Ctrl-Z is padding.
  const [text] = decode(bytes.subarray(markLength), encoding).split('\x1a', 1);
  return text.includes('\0') ? { problem: sourceFileMessages.binary() } : { text, encoding };
}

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

export function readLibrary(name: string, fromPath: string): SourceText | undefined {
  const file = findLibrary(name, fromPath);
  const reading = file === undefined ? undefined : readSourceFile(file);
  return file !== undefined && reading && 'text' in reading ? { path: file, text: reading.text } : undefined;
}

/** The program that a CHAIN names, which may leave `.bas` out. */
export function findProgram(name: string, fromPath: string): string | undefined {
  return [name, `${name}.bas`].map((candidate) => findFile(candidate, path.dirname(fromPath))).find(isFile);
}

function isFile(name: string): boolean {
  return existsSync(name) && statSync(name).isFile();
}
