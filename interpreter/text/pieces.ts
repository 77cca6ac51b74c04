import { countsDiffer, lengthOf, splice, substring } from './characters';

/** A text and, once it has been split, its halves. `text` is then their concatenation, which V8 makes without copying. */
class Piece {
  constructor(public text: string, readonly count = lengthOf(text), public left?: Piece, public right?: Piece) {}
}

const leafLength = 128;
/** Copying a shorter text costs less than keeping its pieces. */
const longText = 4096;

function split(piece: Piece): void {
  if (piece.left || piece.count <= leafLength) return;
  const { text, count } = piece;
  const half = count >> 1;
  const head = substring(text, 1, half);
  piece.left = new Piece(head, half);
  piece.right = new Piece(text.slice(head.length), count - half);
}

/** Here and below, `start` and `end` count the characters before them. */
function part(piece: Piece, start: number, end: number): string {
  if (start === 0 && end === piece.count) return piece.text;
  split(piece);
  const { left, right } = piece;
  if (!left || !right) return substring(piece.text, start + 1, end);
  if (end <= left.count) return part(left, start, end);
  if (start >= left.count) return part(right, start - left.count, end - left.count);
  return part(left, start, left.count) + part(right, 0, end - left.count);
}

function replaced(piece: Piece, start: number, end: number, insert: string): Piece {
  if (start === 0 && end === piece.count) return new Piece(insert);
  split(piece);
  const { left, right } = piece;
  if (!left || !right) return new Piece(splice(insert, piece.text, start + 1, end), piece.count - (end - start) + lengthOf(insert));
  const middle = left.count;
  if (start >= middle) return joined(left, replaced(right, start - middle, end - middle, insert));
  return joined(replaced(left, start, Math.min(end, middle), insert), end > middle ? replaced(right, 0, end - middle, '') : right);
}

/** Halves that are far from equal are forgotten, so the next look splits the text afresh. That keeps the tree shallow. */
function joined(left: Piece, right: Piece): Piece {
  const text = left.text + right.text;
  const count = left.count + right.count;
  return 4 * Math.min(left.count, right.count) < count ? new Piece(text, count) : new Piece(text, count, left, right);
}

/**
 * Stands beside a string variable that is both changed and looked into. V8 copies a whole concatenation at the first look
 * inside it, so `LET s$(i:i) = "x"` in a loop would take quadratic time. Each method gives what its plain namesake gives.
 */
export class Pieces {
  /** The long text that was last seen or made, while changes and looks take turns. Otherwise plain strings are quicker. */
  private root: Piece | undefined = undefined;
  /** How many changes have come in a row; or, if negative, how many looks. */
  private streak = 0;

  lengthOf(text: string): number {
    return countsDiffer ? this.lookAt(text)?.count ?? lengthOf(text) : text.length;
  }

  substring(text: string, from: number, to: number): string {
    const root = this.lookAt(text);
    if (!root) return substring(text, from, to);
    const start = Math.max(from - 1, 0);
    const end = Math.min(to, root.count);
    return start < end ? part(root, start, end) : '';
  }

  splice(insert: string, text: string, from: number, to: number): string {
    if (text.length < longText) return splice(insert, text, from, to);
    const root = this.rootFor(text);
    const start = Math.min(Math.max(from - 1, 0), root.count);
    this.streak = 1;
    return (this.root = replaced(root, start, Math.min(Math.max(to, start), root.count), insert)).text;
  }

  append(text: string, more: string): string {
    this.streak = this.streak > 0 ? (this.streak + 1) | 0 : 1;
    return this.root ? this.appendInPieces(text, more) : text + more;
  }

  private appendInPieces(text: string, more: string): string {
    const root = this.paysFor(text) ? this.rootFor(text) : undefined;
    this.root = root && replaced(root, root.count, root.count, more);
    return this.root?.text ?? text + more;
  }

  private lookAt(text: string): Piece | undefined {
    return this.root || this.streak > 0 ? this.lookAfterChange(text) : undefined;
  }

  private lookAfterChange(text: string): Piece | undefined {
    this.root = this.paysFor(text) ? this.rootFor(text) : undefined;
    this.streak = Math.min(this.streak, 0) - 1;
    return this.root;
  }

  /** One copy of the text costs less than a long streak in pieces. */
  private paysFor(text: string): boolean {
    return text.length >= longText && Math.abs(this.streak) <= text.length >> 9;
  }

  private rootFor(text: string): Piece {
    if (text !== this.root?.text) return new Piece(text);
    // An equal text that is another object would be compared in full every time.
    this.root.text = text;
    return this.root;
  }
}
