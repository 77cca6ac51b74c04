import { stringConstant } from '../../language/source/string-constant';
import type { BasicArray } from '../runtime/array';
import type { Site } from '../runtime/site';
import type { Output } from './output';
import { spaced } from './printer';

/** A WRITE to an INTERNAL or CSV file: values in their exact form, with commas between them. */
export class DelimitedOutput implements Output {
  private readonly records: string[][] = [[]];

  constructor(
    private readonly site: Site, private readonly layout: 'record' | 'value' | 'row', private readonly commit: (records: string[]) => void,
  ) {}

  text(value: string): void {
    this.add(stringConstant(value));
  }

  number(value: unknown): void {
    const { arithmetic } = this.site;
    this.add(spaced(arithmetic.serialize(arithmetic.store(value, 1002))));
  }

  comma(): void {
    // The values are separated when the record is complete.
  }

  array({ data, size, extents }: BasicArray): void {
    for (let index = 0; index < size; index++) {
      const value = data[index];
      if (typeof value === 'string') this.text(value);
      else this.number(value);
      if (this.layout === 'row' && (index + 1) % extents[extents.length - 1] === 0) this.records.push([]);
    }
  }

  end(): void {
    this.commit(this.records.filter(({ length }) => length > 0).map((values) => values.join(',')));
  }

  line(text: string): void {
    this.text(text);
    this.end();
  }

  private add(field: string): void {
    if (this.layout === 'value') this.records.push([field]);
    else this.records[this.records.length - 1].push(field);
  }
}
