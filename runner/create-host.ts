import { existsSync } from 'node:fs';
import path from 'node:path';
import { execute } from '../interpreter/execute';
import type { Clock, Host } from '../interpreter/host/host';
import { systemMessages } from '../language/messages/system';
import type { Text } from '../language/messages/text';
import type { Loaded } from './load-program';
import type { Mailbox } from './mailbox';
import { MemoryScreen } from './memory-screen';
import { OutputWriter } from './output-ring';
import { PanelDevices } from './panel-devices';
import type { RunOptions, WorkerSetup } from './protocol';
import { TypedDevices } from './typed-devices';
import { WorkerSystem } from './worker-system';
import { WorkerTerminal } from './worker-terminal';

export type WorkerHost = Host & { readonly screen: MemoryScreen };

/** Gives a program that another one names. One that is `nested` in an EXECUTE is never debugged. */
export type Loader = (path: string, name: string, nested: boolean) => Loaded;

const maxNesting = 32;

/** The directory that the user chose, then the folder of the program's file, if it has one. */
function foldersOf({ directory, path: file }: RunOptions): string[] {
  const own = directory === undefined || existsSync(file) ? [path.dirname(file)] : [];
  return (directory === undefined ? own : [directory, ...own]).map((folder) => path.resolve(folder));
}

/** A program's constants are globals of its thread, so those of the program that waits are put back afterwards. */
function keepingGlobals(action: () => void): void {
  const globals = Object.entries(Object.getOwnPropertyDescriptors(globalThis));
  try {
    action();
  } finally {
    for (const [name, descriptor] of globals) if (!(name in globalThis)) Object.defineProperty(globalThis, name, descriptor);
  }
}

export function createHost({ options, outputRing }: WorkerSetup, mailbox: Mailbox, load: Loader): WorkerHost {
  const clock: Clock = {
    now: () => Date.now() - new Date().getTimezoneOffset() * 60_000,
    sleep: (milliseconds) => void mailbox.waitUntil(() => false, milliseconds),
  };
  const terminal = new WorkerTerminal(
    new OutputWriter(outputRing, () => mailbox.post({ kind: 'output' })),
    mailbox,
    options.interactive,
  );
  const system = new WorkerSystem(options, foldersOf(options), mailbox, terminal, runNested);
  const { files } = system;
  const devices = options.pictureUses.watched
    ? new PanelDevices(mailbox, () => screen.picture?.mapping ?? [])
    : new TypedDevices(terminal.graphicInput);
  const screen: MemoryScreen = new MemoryScreen(devices, options.pictureUses, {
    pictureCreated: (picture) => mailbox.post({ kind: 'picture', picture }),
    filesChanged: (pictureFiles) => mailbox.post({ kind: 'picture-files', files: pictureFiles }),
  });
  let nesting = 0;

  function loadNamed(name: string, nested: boolean): ReturnType<Host['loadProgram']> {
    const candidates = [name, `${name}.bas`].map((candidate) => files.resolve(candidate));
    const loaded = load(candidates.find((candidate) => existsSync(candidate)) ?? candidates[0], name, nested);
    if ('problem' in loaded) return loaded;
    if (loaded.diagnostics.length > 0) mailbox.post({ kind: 'diagnostics', diagnostics: loaded.diagnostics });
    return loaded.program ?? { problem: systemMessages.hasErrors() };
  }

  /** It shares the terminal and the screen. An exception ends it, and not the program that started it. */
  function runNested(name: string, args: readonly string[]): Text | undefined {
    if (nesting === maxNesting) return systemMessages.nestedTooDeep(maxNesting);
    const program = loadNamed(name, true);
    if ('problem' in program) return program.problem;
    nesting++;
    try {
      files.within(path.dirname(files.resolve(name)), () => screen.lend(() => keepingGlobals(() => {
        const outcome = execute(program, host, { seed: options.seed, args });
        if (outcome.kind === 'exception') host.report(outcome.report);
      })));
    } finally {
      nesting--;
    }
    return undefined;
  }

  const host: WorkerHost = {
    terminal,
    files,
    screen,
    clock,
    system,
    report: (report) => mailbox.show({ kind: 'report', report }),
    loadProgram: (name) => loadNamed(name, nesting > 0),
  };
  return host;
}
