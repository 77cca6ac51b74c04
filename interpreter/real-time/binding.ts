import { exceptionDetails } from '../../language/messages/exception-details';
import { guarded, openFailure } from '../io/file-errors';
import { TerminalFile } from '../io/terminal';
import { TextStream } from '../io/text-stream';
import { raise } from '../runtime/exception';
import type { Run } from '../runtime/site';
import type { Station } from './port';

/** The lines of text behind a process port. */
export interface Binding {
  /** Whether `readLine` can be called without holding up the other sections for long. */
  hasLine(): boolean;
  /** Whether no line can ever come. */
  hasEnded(): boolean;
  readLine(): string;
  writeLine(line: string): void;
  close(): void;
}

/** In an array of ports, `#` in the file's name stands for the subscripts. */
export function bindingOf(run: Run, station: Station): Binding {
  const { info: { binding = '' }, subscripts } = station;
  const name = subscripts.length > 0 ? binding.replaceAll('#', subscripts.join('-')) : binding;
  return station.binding ??= name.toUpperCase() === 'TERMINAL' ? terminalBinding(run) : fileBinding(run, name, station.info.use === 'OUTIN');
}

function terminalBinding(run: Run): Binding {
  const { terminal } = run.host;
  const { printer } = run.state(TerminalFile);
  return {
    hasLine: () => terminal.pending() > 0,
    hasEnded: () => terminal.hasEnded(),
    readLine() {
      const reply = terminal.readLine({ echo: true });
      printer.column = 0;
      return typeof reply === 'string' ? raise(7305, exceptionDetails.endOfInput()) : reply.text;
    },
    writeLine(line) {
      printer.endOpenLine();
      printer.write(line);
      printer.newLine();
    },
    close: () => undefined,
  };
}

function fileBinding(run: Run, name: string, mayCreate: boolean): Binding {
  const streams: Partial<Record<'read' | 'write', TextStream>> = {};
  const open = (access: 'read' | 'write'): TextStream =>
    new TextStream(name, guarded(name, openFailure, () => run.host.files.open(name, access)), false);
  const reader = (): TextStream => (streams.read ??= open(mayCreate ? 'write' : 'read'));
  return {
    hasLine: () => !reader().atEnd,
    hasEnded: () => false,
    readLine: () => reader().readLine().text,
    writeLine(line) {
      const writer = (streams.write ??= open('write'));
      // Another port or program may have added to the file.
      do writer.position = writer.size; while (!writer.atEnd && writer.position < writer.size);
      writer.append(`${line}\n`);
    },
    close: () => Object.values(streams).forEach((stream) => stream.close()),
  };
}
