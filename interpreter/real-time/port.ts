import { exceptionDetails } from '../../language/messages/exception-details';
import type { Field, PortUse } from '../../language/program/real-time';
import { type Bounds, boundsText } from '../../language/program/symbols';
import { raise } from '../runtime/exception';
import type { Activity } from './activity';
import type { Binding } from './binding';
import type { Parcel } from './parcel';
import type { Scheduler } from './scheduler';

export interface PortInfo {
  readonly name: string;
  readonly use: PortUse;
  readonly bounds: readonly Bounds[];
  readonly fields: readonly Field[];
  readonly binding?: string;
}

/** A port without bounds, or one element of an array of ports. */
export class Station {
  /** Shared data, once something has been put there. */
  parcel: Parcel | undefined;
  holder: Activity | undefined;
  signals = 0;
  isConnected = false;
  binding: Binding | undefined;

  constructor(readonly scheduler: Scheduler, readonly info: PortInfo, readonly subscripts: readonly number[]) {}

  get name(): string {
    return this.subscripts.length === 0 ? this.info.name : `${this.info.name}(${this.subscripts.join(',')})`;
  }

  isFreeFor(activity: Activity): boolean {
    return !this.holder || this.holder === activity;
  }
}

export class Port {
  readonly stations = new Map<string, Station>();

  constructor(private readonly scheduler: Scheduler, private readonly info: PortInfo) {
    scheduler.ports.push(this);
  }

  at(...subscripts: number[]): Station {
    const key = subscripts.join();
    let station = this.stations.get(key);
    if (station) return station;
    const { name, bounds } = this.info;
    const outside = subscripts.find((subscript, axis) => !(subscript >= bounds[axis].lower && subscript <= bounds[axis].upper));
    if (outside !== undefined) raise(2001, exceptionDetails.subscript(outside, name + boundsText(bounds)));
    this.stations.set(key, station = new Station(this.scheduler, this.info, subscripts));
    return station;
  }

  close(): void {
    for (const { binding } of this.stations.values()) binding?.close();
  }
}
