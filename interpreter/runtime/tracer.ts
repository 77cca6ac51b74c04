import type { SiteInfo } from '../compiler/compiled-program';
import { type Channel, terminalChannel } from '../io/channels';
import type { BasicArray } from './array';
import { showValue } from './control';
import { raise } from './exception';
import type { Site } from './site';

/** TRACE, for one call of a unit. It reports each jump and each assignment, a line each. */
export class Tracer {
  private channel: Channel | undefined;
  private previous: Site | undefined;

  constructor(private readonly sites: readonly SiteInfo[], private readonly debugging: { readonly on: boolean }) {}

  turn(site: Site, on: boolean, channel = terminalChannel(site.run)): void {
    if (!this.debugging.on) return;
    if (on && !channel.file) raise(7401);
    if (on && (channel.file?.attributes.recordType !== 'DISPLAY' || channel.file.attributes.access === 'INPUT')) raise(7402);
    this.channel = on ? channel : undefined;
  }

  reached(site: Site): void {
    const from = this.previous;
    this.previous = site;
    if (from && this.channel && !this.follows(from, site)) this.write(site, `${lineOf(from)} -> ${lineOf(site)}`);
  }

  assigned(site: Site, name: string, value: unknown, array?: BasicArray, index = 0): void {
    if (!this.channel) return;
    const subscripts = array ? `(${array.subscriptsAt(index).join(',')})` : '';
    this.write(site, `${lineOf(site)} ${name}${subscripts}=${showValue(site, value)}`);
  }

  assignedArray(site: Site, name: string, array: BasicArray): void {
    for (let index = 0; this.channel && index < array.size; index++) this.assigned(site, name, array.data[index], array, index);
  }

  /** Whether nothing of the same routine stands between two statements. */
  private follows(from: Site, to: Site): boolean {
    const { routine, line } = this.sites[from.index];
    if (this.sites[to.index].routine !== routine || to.place.line <= line) return false;
    return !this.sites.some((site) => site.runs && site.routine === routine && site.line > line && site.line < to.place.line);
  }

  private write(site: Site, text: string): void {
    if (!this.debugging.on || !this.channel?.file) return;
    const output = this.channel.startOutput(site, { verb: 'print', recovers: false });
    output?.line(text);
  }
}

function lineOf({ lineNumber, place }: Site): number {
  return lineNumber ?? place.line;
}
