import { exceptionDetails } from '../../../language/messages/exception-details';
import type { Bounds } from '../../../language/program/symbols';
import type { BasicArray } from '../../runtime/array';
import { raise } from '../../runtime/exception';
import type { Site } from '../../runtime/site';
import { type DatumFaults, Reader } from '../reader';
import type { Fields } from './fields';
import type { Values } from './record-log';

const faults: DatumFaults = { notNumber: 8120, overflow: 1008, tooLong: 1105 };

/** A READ from a file of records. */
export class ValuesReader extends Reader {
  private next = 0;
  private inArray = false;

  /** Without `values`, IF MISSING applies. */
  constructor(site: Site, private readonly values: Values | undefined, private readonly fields: Fields | undefined, private readonly skipsRest: boolean) {
    super(site);
    this.missing = !values;
  }

  override fill(item: number, array: BasicArray, isString: boolean, shape: readonly Bounds[] | 'any' | undefined): boolean {
    this.inArray = true;
    return super.fill(item, array, isString, shape);
  }

  override finish(): boolean {
    this.fields?.passSkipped(() => this.next++);
    return this.skipsRest || !this.hasMore() || raise(8013);
  }

  protected hasMore(): boolean {
    return this.next < (this.values?.length ?? 0);
  }

  protected fetch(isString: boolean, maxLength: number): boolean {
    this.fields?.next(isString, !this.inArray ? 'single' : this.element === 0 ? 'first-element' : 'later-element', () => this.next++);
    const value = this.values?.[this.next++] ?? raise(8012);
    const datum = { text: value.slice(1), quoted: value[0] === '$' };
    if (isString && !datum.quoted) raise(8120, exceptionDetails.notAString(datum.text));
    const fault = this.convert(datum, isString, maxLength, faults);
    return !fault || raise(fault.code, fault.detail);
  }
}
