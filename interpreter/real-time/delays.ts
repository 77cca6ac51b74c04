import { exceptionDetails } from '../../language/messages/exception-details';
import { realTimeMessages } from '../../language/messages/real-time';
import { raise } from '../runtime/exception';
import type { Run } from '../runtime/site';

const secondsPerDay = 86_400;

export function millisecondsOf(seconds: number, word: string): number {
  if (seconds < 0) raise(12004, exceptionDetails.negative(word, String(seconds)));
  return Math.min(seconds * 1000, Number.MAX_SAFE_INTEGER);
}

/** The ways in which a program lets time pass. */
export class Delays {
  /** Set while a real-time program runs: makes the current section wait, and not the whole run. */
  postpone: ((milliseconds: number) => void) | undefined;

  constructor(private readonly run: Run) {}

  wait(seconds: number): void {
    const milliseconds = millisecondsOf(seconds, 'WAIT');
    if (this.postpone) this.postpone(milliseconds);
    else this.run.host.clock.sleep(milliseconds);
  }

  /** A time that has passed today means tomorrow, but the present second does not. */
  waitUntil(time: number | string): void {
    const wanted = typeof time === 'string' ? secondsOf(time) : time;
    if (wanted < 0 || wanted >= secondsPerDay) raise(12004, realTimeMessages.outsideDay(wanted));
    const ahead = (wanted - (this.run.host.clock.now() / 1000) % secondsPerDay + secondsPerDay) % secondsPerDay;
    this.wait(ahead > secondsPerDay - 1 ? 0 : Math.round(ahead * 1000) / 1000);
  }
}

function secondsOf(time: string): number {
  const [, hours, minutes, seconds] = /^\s*([01]?\d|2[0-3]):([0-5]\d):([0-5]\d)\s*$/.exec(time) ?? raise(12005, realTimeMessages.badTime(time));
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}
