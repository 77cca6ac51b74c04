import { decode, detectEncoding } from '../language/source/encoding';

/** Decodes piped input, which may be a file in any of the encodings that a data file may have. */
export class PipedText {
  /** Unknown for as long as everything is ASCII. */
  private decoder: ((bytes: Uint8Array) => string) | undefined;

  take(bytes: Uint8Array): string {
    if (!this.decoder && bytes.every((byte) => byte > 0 && byte < 0x80)) return decode(bytes, 'utf-8');
    if (!this.decoder) {
      const { encoding } = detectEncoding(bytes, false);
      // A chunk may end in the middle of a character, except in Windows-1252.
      const stream = new TextDecoder(encoding);
      this.decoder = encoding === 'windows-1252' ? (chunk) => decode(chunk, encoding) : (chunk) => stream.decode(chunk, { stream: true });
    }
    return this.decoder(bytes);
  }
}
