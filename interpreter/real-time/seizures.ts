import { awaited } from '../../language/messages/real-time';
import type { Text } from '../../language/messages/text';
import type { Site } from '../runtime/site';
import type { Activity } from './activity';
import type { Station } from './port';
import type { Scheduler } from './scheduler';
import type { Steps } from './steps';

export function describeHeld(stations: readonly Station[], waiting: Activity): Text {
  return awaited.all(stations.flatMap(({ name, holder }) => (holder && holder !== waiting ? [awaited.seized(name, holder.section.name)] : [])));
}

/**
 * What one call of a routine or handler has seized. Each of its statements says where it stands, so a block frees its
 * names however it is left. A place is the number of SEIZE blocks around it, and the number of GOSUBs that led there.
 */
export class Seizures {
  private readonly held: { readonly stations: readonly Station[]; readonly depth: number; readonly gosubs: number }[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  /** Takes all or nothing, so that a section never waits with a part in its hands. */
  seize(site: Site, wanted: readonly Station[], timeout: number | undefined, depth: number, gosubs: number): Steps {
    const activity = this.scheduler.running;
    const attempt = (): boolean => {
      if (!wanted.every((station) => station.isFreeFor(activity))) return false;
      const stations = wanted.filter(({ holder }) => !holder);
      for (const station of stations) station.holder = activity;
      this.held.push({ stations, depth, gosubs });
      return true;
    };
    return this.scheduler.wait({ site, attempt, describe: () => describeHeld(wanted, activity) }, timeout);
  }

  standAt(depth: number, gosubs: number): void {
    for (let last = this.held.at(-1); last && (last.gosubs > gosubs || (last.gosubs === gosubs && last.depth > depth)); last = this.held.at(-1)) {
      const { stations } = last;
      this.held.pop();
      this.scheduler.change(() => stations.forEach((station) => (station.holder = undefined)));
    }
  }

  freeAll(): void {
    this.standAt(0, 0);
  }
}
