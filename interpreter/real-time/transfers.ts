import { awaited } from '../../language/messages/real-time';
import type { Site } from '../runtime/site';
import { bindingOf } from './binding';
import { exchange } from './messages';
import { blankValues, lineOf, pack, valuesIn } from './parcel';
import type { Station } from './port';
import { describeHeld } from './seizures';
import type { Steps } from './steps';

/** Does something to a station in one step, as soon as no other section has seized it. */
function whenFree(site: Site, station: Station, timeout: number | undefined, action: () => void): Steps {
  const activity = station.scheduler.running;
  const attempt = (): boolean => {
    if (station.isFreeFor(activity)) action();
    return station.isFreeFor(activity);
  };
  return station.scheduler.wait({ site, attempt, describe: () => describeHeld([station], activity) }, timeout);
}

/** PUT TO, SEND TO and OUT TO. */
export function* giveToPort(site: Site, station: Station, values: readonly unknown[], timeout: number | undefined): Steps {
  const parcel = pack(station, values, site.arithmetic);
  if (station.info.use === 'MESSAGE') yield* exchange(site, station, parcel, timeout);
  else if (station.info.use === 'SHARED') yield* whenFree(site, station, timeout, () => (station.parcel = parcel));
  else yield* whenFree(site, station, timeout, () => bindingOf(site.run, station).writeLine(lineOf(parcel)));
}

/** GET FROM, RECEIVE FROM and IN FROM. */
export function* takeFromPort(site: Site, station: Station, timeout: number | undefined): Steps<readonly unknown[]> {
  if (station.info.use === 'MESSAGE') return (yield* exchange(site, station, undefined, timeout)).values;
  if (station.info.use !== 'SHARED') return valuesIn(yield* nextLine(site, station, timeout), station, site.arithmetic);
  let values: readonly unknown[] | undefined;
  yield* whenFree(site, station, timeout, () => (values = station.parcel?.values));
  return values ?? blankValues(station, site.arithmetic);
}

function* nextLine(site: Site, station: Station, timeout: number | undefined): Steps<string> {
  const activity = station.scheduler.running;
  const binding = bindingOf(site.run, station);
  let line: string | undefined;
  yield* station.scheduler.wait({
    site,
    attempt() {
      if (station.isFreeFor(activity) && (binding.hasLine() || binding.hasEnded())) line = binding.readLine();
      return line !== undefined;
    },
    describe: () => (station.isFreeFor(activity) ? awaited.data(station.name) : describeHeld([station], activity)),
    dependsOnOutside: () => station.isFreeFor(activity),
  }, timeout);
  return line as string;
}
