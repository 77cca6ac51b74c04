// A string can hold bytes that are no character, as binary files need. Such a byte is the lone surrogate U+DC00 + byte.

const rawByte = /(?<![\uD800-\uDBFF])[\uDC80-\uDCFF]/g;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function hasRawBytes(text: string): boolean {
  return text.search(rawByte) >= 0;
}

export function stringOfByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

/** UTF-8, with raw bytes as they are. */
export function bytesOf(text: string): Uint8Array {
  if (!hasRawBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let [length, from] = [0, 0];
  for (const { index } of text.matchAll(rawByte)) {
    if (index > from) length += encoder.encodeInto(text.slice(from, index), bytes.subarray(length)).written;
    bytes[length++] = text.charCodeAt(index) - 0xdc00;
    from = index + 1;
  }
  return bytes.subarray(0, length + encoder.encodeInto(text.slice(from), bytes.subarray(length)).written);
}

/** The inverse of `bytesOf`: what is valid UTF-8 becomes characters, and the rest stays raw. */
export function stringOfBytes(bytes: Uint8Array): string {
  const whole = decoder.decode(bytes);
  if (!whole.includes('\uFFFD')) return whole;
  let text = '';
  for (let index = 0; index < bytes.length;) {
    const lead = bytes[index];
    const sequence = bytes.subarray(index, index + (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2));
    const character = lead >= 0xc2 ? decoder.decode(sequence) : '';
    const isValid = character !== '' && (!character.includes('\uFFFD') || sequence.join() === '239,191,189');
    text += isValid ? character : stringOfByte(lead);
    index += isValid ? sequence.length : 1;
  }
  return text;
}
