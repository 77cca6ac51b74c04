import { exceptionDetails } from '../../language/messages/exception-details';
import type { BasicArray } from '../runtime/array';
import type { Site } from '../runtime/site';
import { writeUsing } from '../text/using';
import { type Printer, spaced } from './printer';

/** One PRINT or WRITE under way. Generated code hands it the items in order, then calls `end`. */
export interface Output {
  text(value: string): void;
  number(value: unknown): void;
  comma(afterNothing: boolean): void;
  array(array: BasicArray, packed: boolean, isFirst: boolean): void;
  end(leavesLineOpen: boolean): void;
  /** A whole line of its own, for TRACE. */
  line(text: string): void;
}

export class PrintOutput implements Output {
  /** @param commit Called when the statement is complete. */
  constructor(private readonly site: Site, private readonly printer: Printer, private readonly commit?: () => void) {}

  text(value: string): void {
    this.printer.item(value);
  }

  number(value: unknown): void {
    this.printer.number(this.site.arithmetic.format(value));
  }

  comma(afterNothing: boolean): void {
    this.printer.comma(afterNothing);
  }

  tab(position: number): void {
    if (position < 1) this.site.complain(4005, exceptionDetails.tabBelowOne(position));
    this.printer.tab(Math.max(position, 1));
  }

  /** The standard puts an empty line between planes and arrays; Decimal BASIC puts one after each. */
  array({ data, size, extents }: BasicArray, packed: boolean, isFirst: boolean): void {
    const { printer } = this;
    const isStandard = this.site.run.dialect.conventions === 'standard';
    const rowSize = extents[extents.length - 1];
    const planeSize = rowSize * (extents.at(-2) ?? 1);
    printer.endOpenLine();
    for (let index = 0; index < size; index++) {
      if (isStandard && index % planeSize === 0 && !(isFirst && index === 0)) printer.newLine();
      const value = data[index];
      if (typeof value === 'string') this.text(value);
      else this.number(value);
      if ((index + 1) % rowSize === 0) printer.newLine();
      else if (!packed) printer.comma(false);
      if (!isStandard && (index + 1) % planeSize === 0) printer.newLine();
    }
  }

  formatted(format: string, values: readonly unknown[]): void {
    const { printer } = this;
    writeUsing(this.site, format, values, {
      write: (text) => printer.write(text),
      restart: () => printer.newLine(),
      overflow: (value, width) => this.showOverflow(value, width),
    });
  }

  end(leavesLineOpen: boolean): void {
    if (!leavesLineOpen) this.printer.newLine();
    this.commit?.();
  }

  line(text: string): void {
    this.printer.endOpenLine();
    this.printer.write(text);
    this.end(false);
  }

  /** Asterisks in the field, the value on the next line, and the rest in its place on a third. */
  private showOverflow(value: unknown, width: number): void {
    const { printer, site } = this;
    const start = printer.column;
    const text = typeof value === 'string' ? value : spaced(site.arithmetic.format(value));
    printer.write('*'.repeat(width));
    printer.newLine();
    if (site.run.dialect.conventions !== 'standard') printer.padTo(text[0] === ' ' ? start - 1 : start);
    printer.write(text);
    printer.newLine();
    printer.padTo(start + width);
  }
}
