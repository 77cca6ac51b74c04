import { awaited } from '../../language/messages/real-time';
import type { Text } from '../../language/messages/text';
import type { Site } from '../runtime/site';
import { bindingOf } from './binding';
import type { Station } from './port';
import type { Steps } from './steps';

export function signal(station: Station): void {
  station.scheduler.change(() => station.signals++);
}

export function connectEvent({ run }: Site, station: Station, isConnected: boolean): void {
  station.scheduler.change(() => {
    // A file that is missing is reported here, and not to whoever waits.
    if (isConnected) bindingOf(run, station).hasLine();
    station.isConnected = isConnected;
  });
}

/** Uses up one occurrence, if there is one. */
export function takeEvent({ run }: Site, station: Station): boolean {
  if (station.signals > 0) {
    station.signals--;
    return true;
  }
  const binding = station.isConnected ? bindingOf(run, station) : undefined;
  if (!binding?.hasLine()) return false;
  binding.readLine();
  return true;
}

export function eventDependsOnOutside({ run }: Site, station: Station): boolean {
  return station.isConnected && !bindingOf(run, station).hasEnded();
}

export function describeEvent({ info, isConnected, name }: Station): Text {
  return info.use === 'EVENT' && !isConnected ? awaited.disconnected(name) : awaited.event(name);
}

export function waitForEvent(site: Site, station: Station, timeout: number | undefined): Steps {
  return station.scheduler.wait({
    site,
    attempt: () => takeEvent(site, station),
    describe: () => describeEvent(station),
    dependsOnOutside: () => eventDependsOnOutside(site, station),
  }, timeout);
}
