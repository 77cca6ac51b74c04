import type { Dialect } from '../../language/dialect';
import { displayWidth } from '../../language/source/display-width';

/** Whether it is all printable ASCII. For the short items that PRINT writes, a loop is quicker than a regular expression. */
function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) - 32) >>> 0 > 94) return false;
  return true;
}

/** The sign or a space, the digits, and a space. */
export function spaced(digits: string): string {
  return digits[0] === '-' || digits[0] === '(' ? `${digits} ` : ` ${digits} `;
}

/** Lays text out in zones and within a margin. Columns count from 0 here, and a kanji fills two. */
export class Printer {
  column = 0;
  /** Whether the last item printed nothing. */
  private lastWasEmpty = false;

  constructor(
    private readonly emit: (text: string) => void, private readonly conventions: Dialect['conventions'],
    public margin: number, public zoneWidth: number, public lineEnd = '\n',
  ) {}

  /** Writes text whatever the margin. */
  write(text: string): void {
    if (text === '') return;
    this.emit(text);
    if (isPlain(text)) return void (this.column += text.length);
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    this.column = lineStart > 0 ? displayWidth(text.slice(lineStart)) : this.column + displayWidth(text);
  }

  /** An item that does not fit starts a new line. In the standard it is then broken at the margin. */
  item(text: string): void {
    this.lastWasEmpty = text === '';
    // No character is wider than two columns, so most items need no measuring.
    if (this.column + 2 * text.length <= this.margin) return this.write(text);
    if (this.column > 0 && this.column + displayWidth(text) > this.margin) this.newLine();
    if (this.conventions !== 'standard') return this.write(text);
    for (const character of text) {
      if (this.column > 0 && this.column + displayWidth(character) > this.margin) this.newLine();
      this.write(character);
    }
  }

  /** A number, which is all ASCII, with the spaces round it. */
  number(digits: string): void {
    const { length } = digits;
    if (this.column + length + 2 > this.margin || digits[0] === '-' || digits[0] === '(') return this.item(spaced(digits));
    this.lastWasEmpty = false;
    this.emit(' ');
    this.emit(digits);
    this.emit(' ');
    this.column += length + 2;
  }

  /** In Decimal BASIC an item that ends exactly at a zone's start needs no more space. */
  comma(afterNothing: boolean): void {
    const needsSpace = this.conventions === 'standard' || afterNothing || this.lastWasEmpty;
    const next = Math.ceil((this.column + (needsSpace ? 1 : 0)) / this.zoneWidth) * this.zoneWidth;
    if (next >= this.margin) this.newLine();
    else this.padTo(next);
  }

  /** `position` counts from 1. */
  tab(position: number): void {
    const column = position > this.margin ? (position - 1) % this.margin : position - 1;
    if (this.column > column) this.newLine();
    this.padTo(column);
    this.lastWasEmpty = false;
  }

  padTo(column: number): void {
    this.write(' '.repeat(Math.max(column - this.column, 0)));
  }

  newLine(): void {
    this.emit(this.lineEnd);
    this.column = 0;
  }

  endOpenLine(): void {
    if (this.column > 0) this.newLine();
  }
}
