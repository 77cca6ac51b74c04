import { awaited } from '../../language/messages/real-time';
import type { InputRequest } from '../io/data-file';
import { TerminalFile } from '../io/terminal';
import { defaultPrompt } from '../io/terminal-readers';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { Scheduler } from './scheduler';
import type { Steps } from './steps';

/** Lets one section at a time ask a question, and the others go on until the user starts to answer. */
export class Keyboard {
  private isTaken = false;

  constructor(private readonly scheduler: Scheduler) {}

  *awaitKeys(site: Site, request: InputRequest): Steps<InputRequest> {
    const { scheduler } = this;
    const { verb, prompt, timeout, flags } = request;
    if (scheduler.activities.length === 1 || flags.includes('NOWAIT') || (timeout ?? 0) < 0) return request;
    const { terminal, clock } = site.run.host;
    const start = clock.now();
    const take = (): boolean => !this.isTaken && (this.isTaken = true);
    if (!(yield* scheduler.tryWaiting({ site, attempt: take, describe: awaited.keyboard }, timeout))) raise(8401);
    try {
      const file = site.run.state(TerminalFile);
      if (flags.includes('CLEAR')) terminal.clearPending();
      file.printer.write(prompt ?? (verb !== 'character-input' && file.echo ? defaultPrompt : ''));
      const isTyped = (): boolean => terminal.pending() > 0 || terminal.hasEnded();
      if (!(yield* scheduler.tryWaiting({ site, attempt: isTyped, describe: awaited.keyboard, dependsOnOutside: () => true }, timeout))) raise(8401);
    } finally {
      scheduler.change(() => (this.isTaken = false));
    }
    return { ...request, flags: flags.filter((flag) => flag !== 'CLEAR'), waited: (clock.now() - start) / 1000 };
  }
}
