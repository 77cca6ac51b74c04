import type { Terminal } from '../interpreter/host/host';
import type { TypedLines } from '../runner/typed-devices';

/** Takes the lines from a terminal that has no way to show a prompt apart from the program's output. */
export function linesOf(terminal: Terminal): TypedLines {
  const read = (timeoutSeconds?: number): string | undefined => {
    const reply = terminal.readLine({ echo: false, timeoutSeconds });
    return typeof reply === 'string' ? undefined : reply.text;
  };
  return { next: () => read(), poll: () => read(0), tell: () => undefined };
}
