import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { sourceFileMessages } from '../language/messages/source-files';
import type { Text } from '../language/messages/text';
import { decode, detectEncoding, type Encoding } from '../language/source/encoding';
import type { SourceText } from '../language/source/sources';
import { findLibrary } from './find-file';

const maxSourceBytes = 20 * 2 ** 20;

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

export function readLibrary(name: string, fromPath: string): SourceText | undefined {
  const file = findLibrary(name, fromPath);
  const reading = file === undefined ? undefined : readSourceFile(file);
  return file !== undefined && reading && 'text' in reading ? { path: file, text: reading.text } : undefined;
}
