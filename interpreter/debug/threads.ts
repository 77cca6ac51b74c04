import { realTimeMessages } from '../../language/messages/real-time';
import type { Text } from '../../language/messages/text';
import { lineOf } from '../real-time/parcel';
import type { Station } from '../real-time/port';
import type { Scheduler } from '../real-time/scheduler';
import { soleThread, type ShownValue } from './commands';
import type { Frame } from './hooks';
import { cut } from './values';

export interface Thread {
  readonly id: number;
  readonly name: string;
  readonly waitsFor?: Text;
  /** A section that has not had a turn yet has no frame. */
  readonly top: Frame | undefined;
  /** Whether it has the turn now, and whether it has ended since. */
  isCurrent(): boolean;
  isOver(): boolean;
}

/** The one that has the turn comes first. */
export function threadsOf(scheduler: Scheduler | undefined, top: Frame | undefined): Thread[] {
  if (!scheduler) return [{ ...soleThread, top, isCurrent: () => true, isOver: () => false }];
  const { activities, current } = scheduler;
  return activities.toSorted((one, other) => Number(other === current) - Number(one === current)).map((activity) => ({
    id: activity.section.id,
    name: activity.section.name,
    waitsFor: activity.wait?.describe(),
    top: activity === current ? top : activity.top,
    isCurrent: () => scheduler.current === activity,
    isOver: () => activity.isOver,
  }));
}

/** Shared data, signals that are kept, and what is seized. */
export function portsOf(scheduler: Scheduler | undefined): ShownValue[] {
  return (scheduler?.ports ?? []).flatMap(({ stations }) => [...stations.values()].sort(bySubscripts))
    .filter(({ parcel, signals, holder }) => parcel ?? holder ?? signals > 0)
    .map(({ name, parcel, signals, holder }) =>
      ({ name, value: realTimeMessages.state(parcel ? cut(lineOf(parcel, 'format'), 200) : '', signals, holder?.section.name) }));
}

function bySubscripts(one: Station, other: Station): number {
  return one.subscripts.map((subscript, axis) => subscript - other.subscripts[axis]).find(Boolean) ?? 0;
}
