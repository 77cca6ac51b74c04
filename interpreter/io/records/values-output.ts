import { recordMessages } from '../../../language/messages/records';
import type { Field } from '../../../language/program/template';
import { roundDigits } from '../../numbers/digits';
import type { BasicArray } from '../../runtime/array';
import { showValue } from '../../runtime/control';
import { raise } from '../../runtime/exception';
import type { Site } from '../../runtime/site';
import { lengthOf } from '../../text/characters';
import type { Output } from '../output';
import type { Fields, Standing } from './fields';
import type { Values } from './record-log';

/** A WRITE or REWRITE to a file of records. */
export class ValuesOutput implements Output {
  private readonly values: string[] = [];

  /** @param old The record that is being replaced, whose SKIP fields stay as they are. */
  constructor(
    private readonly site: Site, private readonly fields: Fields | undefined, private readonly old: Values,
    private readonly commit: (values: Values) => void,
  ) {}

  text(value: string): void {
    this.add(value, 'single');
  }

  number(value: unknown): void {
    this.add(value, 'single');
  }

  comma(): void {
    // The values of a record need nothing between them.
  }

  array({ data, size }: BasicArray): void {
    for (let index = 0; index < size; index++) this.add(data[index], index === 0 ? 'first-element' : 'later-element');
  }

  end(): void {
    const { values, old } = this;
    this.fields?.passSkipped(() => values.length < old.length && values.push(old[values.length]));
    this.commit(values);
  }

  line(text: string): void {
    this.text(text);
    this.end();
  }

  private add(value: unknown, standing: Standing): void {
    const { values, old } = this;
    const pass = (skipped: Field): number => values.push(old[values.length] ?? this.encode(typeof skipped.size === 'number' ? '' : 0, skipped));
    values.push(this.encode(value, this.fields?.next(typeof value === 'string', standing, pass)));
  }

  private encode(value: unknown, field: Field | undefined): string {
    const { arithmetic } = this.site;
    const size = field?.size ?? 'floating';
    if (size === 'floating') return typeof value === 'string' ? `$${value}` : `#${arithmetic.serialize(arithmetic.store(value, 1002))}`;
    const refuse = (code: number): never => raise(code, recordMessages.doesNotFit(showValue(this.site, value), field?.text ?? ''));
    if (typeof size === 'number') {
      const room = size - lengthOf(value as string);
      return room < 0 ? refuse(8256) : `$${value}${' '.repeat(room)}`;
    }
    const exact = arithmetic.digits(value, size.fraction + 1) ?? refuse(8255);
    const kept = exact.exponent + size.fraction;
    const { negative, digits, exponent } = kept < 0 ? { negative: false, digits: '', exponent: 0 } : roundDigits(exact, kept);
    if (exponent > size.whole) refuse(8255);
    const all = ('0'.repeat(size.whole - exponent) + digits).padEnd(size.whole + size.fraction, '0');
    return `#${negative ? '-' : ''}${all.slice(0, size.whole)}${size.fraction > 0 ? '.' : ''}${all.slice(size.whole)}`;
  }
}
