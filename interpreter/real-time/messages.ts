import { awaited } from '../../language/messages/real-time';
import type { Text } from '../../language/messages/text';
import type { Site } from '../runtime/site';
import type { Activity } from './activity';
import { describeEvent, eventDependsOnOutside, takeEvent } from './events';
import type { Parcel } from './parcel';
import type { Station } from './port';
import type { Steps } from './steps';

/** One CASE of a SELECT ON PORT. */
export interface Choice {
  readonly verb: 'SEND' | 'RECEIVE' | 'EVENT';
  readonly station: Station;
}

/** A SEND or RECEIVE that waits for the other. */
export interface Offer extends Choice {
  parcel: Parcel | undefined;
  isTaken: boolean;
}

function fits(one: Choice, other: Choice): boolean {
  return one.station === other.station && one.verb !== other.verb;
}

function partnerFor(activity: Activity, choice: Choice): Offer | undefined {
  const { waiters, activities } = choice.station.scheduler;
  const offers = waiters.flatMap(({ wait: { offer } }) => (offer && !offer.isTaken && fits(offer, choice) ? [offer] : []));
  return offers.find((offer) => offer === activity.claim) ?? offers.find((offer) => !activities.some(({ claim }) => claim === offer));
}

function describe({ verb, station }: Choice): Text {
  return verb === 'EVENT' ? describeEvent(station) : awaited[verb === 'SEND' ? 'receiver' : 'sender'](station.name);
}

/** Sends a parcel, or without one receives it. Each side waits for the other. */
export function* exchange(site: Site, station: Station, parcel: Parcel | undefined, timeout: number | undefined): Steps<Parcel> {
  const activity = station.scheduler.running;
  const offer: Offer = { verb: parcel ? 'SEND' : 'RECEIVE', station, parcel, isTaken: false };
  const attempt = (): boolean => {
    const partner = offer.isTaken ? undefined : partnerFor(activity, offer);
    if (partner) {
      partner.parcel = offer.parcel = offer.parcel ?? partner.parcel;
      partner.isTaken = offer.isTaken = true;
    }
    return offer.isTaken;
  };
  yield* station.scheduler.wait({ site, offer, attempt, describe: () => describe(offer) }, timeout);
  return offer.parcel as Parcel;
}

/** The index of the first choice that is possible, or -1 if the time runs out. */
export function* selectPort(site: Site, scheduler: Station['scheduler'], choices: readonly Choice[], timeout: number | undefined): Steps<number> {
  const activity = scheduler.running;
  activity.claim = undefined;
  const isPossible = (choice: Choice): boolean => {
    if (choice.verb === 'EVENT') return takeEvent(site, choice.station);
    activity.claim = partnerFor(activity, choice);
    // Of two sections that select towards each other, one goes ahead and the other then finds its offer.
    return activity.claim !== undefined
      || scheduler.waiters.some((other) => other.activity !== activity && other.wait.choices?.some((theirs) => fits(theirs, choice)));
  };
  let chosen = -1;
  yield* scheduler.tryWaiting({
    site,
    choices,
    attempt: () => (chosen = choices.findIndex(isPossible)) >= 0,
    describe: () => (choices.length > 0 ? awaited.any(choices.map(describe)) : awaited.time()),
    dependsOnOutside: () => choices.some(({ station }) => eventDependsOnOutside(site, station)),
  }, timeout);
  return chosen;
}
