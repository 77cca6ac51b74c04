import type { Line } from '../syntax/lines';

/** The lines whose numbers lie from `from` to `to`. */
export interface Segment {
  readonly from: number;
  readonly to: number;
}

export const wholeProgram: Segment = { from: 0, to: Infinity };

export function inSegment(number: number, { from, to }: Segment): boolean {
  return number >= from && number <= to;
}

/** A program as a line editor keeps it: a text for each line number. */
export class Listing {
  private readonly lines = new Map<number, string>();

  /** Gives nothing unless every line that is not empty has a number, and the numbers rise. */
  static of(lines: readonly Line[]): Listing | undefined {
    const listing = new Listing();
    let previous = 0;
    for (const { number, text } of lines.filter((line) => line.text.trim() !== '')) {
      if (!number || number.value <= previous) return undefined;
      listing.set(previous = number.value, text.replace(/\r\n?/g, '\n'));
    }
    return listing;
  }

  /** In rising order. */
  numbers(segments: readonly Segment[] = [wholeProgram]): number[] {
    return [...this.lines.keys()].filter((number) => segments.some((segment) => inSegment(number, segment))).sort((a, b) => a - b);
  }

  /** The text starts with the number, and holds the physical lines that continue it. */
  set(number: number, text: string): void {
    this.lines.set(number, text);
  }

  delete(number: number): void {
    this.lines.delete(number);
  }

  text(segments?: readonly Segment[]): string {
    return this.numbers(segments).map((number) => `${this.lines.get(number)}\n`).join('');
  }
}
