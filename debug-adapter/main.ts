// The entry point of `fullbasic dap`.
import { once } from 'node:events';
import type { Locale } from '../language/messages/text';
import { ConsolePresenter } from './console-presenter';
import { BasicDebugSession } from './session';

export function serve(locale: Locale): void {
  const { stdin, stdout } = process;
  const drained = (): Promise<unknown> | undefined =>
    stdout.writableNeedDrain ? once(stdout, 'drain').catch(() => undefined) : undefined;
  const session = new BasicDebugSession((context) => new ConsolePresenter(context, drained), locale);
  stdin.on('end', () => session.shutdown());
  session.start(stdin, stdout);
}
