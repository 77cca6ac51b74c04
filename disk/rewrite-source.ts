import { accessSync, chmodSync, constants, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { sourceFileMessages } from '../language/messages/source-files';
import { type Text, verbatim } from '../language/messages/text';
import { decode, detectEncoding, encode } from '../language/source/encoding';

/** Gives a file a new text, in the encoding that it has, with its byte-order mark and its Ctrl-Z. Returns what went wrong. */
export function rewriteSourceFile(file: string, text: string): Text | undefined {
  try {
    const old = readFileSync(file);
    const { encoding, markLength } = detectEncoding(old);
    const oldText = decode(old.subarray(markLength), encoding);
    const padding = oldText.includes('\x1a') ? oldText.slice(oldText.indexOf('\x1a')) : '';
    const bytes = encode(text + padding, encoding);
    if (!(bytes instanceof Uint8Array) || oldText.includes('\ufffd')) return sourceFileMessages.wouldLoseText(encoding);
    replaceFile(realpathSync(file), Buffer.concat([old.subarray(0, markLength), bytes]));
    return undefined;
  } catch (error) {
    return verbatim((error as Error).message);
  }
}

/** Whatever happens, the file has either its old content or its new. */
function replaceFile(file: string, bytes: Uint8Array): void {
  accessSync(file, constants.W_OK);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
    chmodSync(temporary, statSync(file).mode);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
