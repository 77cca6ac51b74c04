import { exceptionDetails } from '../../language/messages/exception-details';
import type { Datum } from '../../language/program/statements';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { type DatumFaults, Reader } from './reader';

/** The DATA of one call of a unit. */
export class DataList {
  position = 0;

  constructor(readonly data: readonly Datum[]) {}

  startInput(site: Site, recovers: boolean): Reader {
    return new DataReader(site, this, recovers);
  }
}

const faults: DatumFaults = { notNumber: 8101, overflow: 1006, tooLong: 1053 };

class DataReader extends Reader {
  constructor(site: Site, private readonly list: DataList, private readonly recovers: boolean) {
    super(site);
  }

  protected fetch(isString: boolean, maxLength: number): boolean {
    const { list, site } = this;
    if (!this.hasMore()) {
      if (!this.recovers) raise(8001, exceptionDetails.outOfData(list.data.length));
      this.missing = true;
      return false;
    }
    const datum = list.data[list.position++];
    const fault = this.convert(datum, isString, maxLength, faults);
    if (!fault) return true;
    if (fault.code !== faults.overflow || !site.run.dialect.recoversFromOverflow) raise(fault.code, fault.detail);
    site.report(fault.code, fault.detail);
    const { arithmetic } = site;
    this.value = datum.text.startsWith('-') ? arithmetic.store(arithmetic.subtract(arithmetic.zero, arithmetic.maxnum), fault.code) : arithmetic.maxnum;
    return true;
  }

  protected hasMore(): boolean {
    return this.list.position < this.list.data.length;
  }
}
