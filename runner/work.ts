import { existsSync } from 'node:fs';
import path from 'node:path';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { CompiledProgram } from '../interpreter/compiler/compiled-program';
import type { FragmentCompiler } from '../interpreter/compiler/fragment';
import { Debugger } from '../interpreter/debug/debugger';
import { execute } from '../interpreter/execute';
import type { Clock, Host } from '../interpreter/host/host';
import { canonical } from './canonical-path';
import { DiskFiles } from './disk-files';
import type { Loaded } from './load-program';
import { Mailbox } from './mailbox';
import { MemoryScreen } from './memory-screen';
import { OutputWriter } from './output-ring';
import { PanelDevices } from './panel-devices';
import type { Ending, RunOptions, WorkerSetup } from './protocol';
import { TypedDevices } from './typed-devices';
import { WorkerTerminal } from './worker-terminal';

type WorkerHost = Host & { readonly screen: MemoryScreen };

export function createHost({ options, outputRing }: WorkerSetup, mailbox: Mailbox, load: (path: string, name: string) => Loaded): WorkerHost {
  const clock: Clock = {
    now: () => Date.now() - new Date().getTimezoneOffset() * 60_000,
    sleep: (milliseconds) => void mailbox.waitUntil(() => false, milliseconds),
  };
  const terminal = new WorkerTerminal(
    new OutputWriter(outputRing, () => mailbox.post({ kind: 'output' })),
    mailbox,
    options.interactive,
  );
  const files = new DiskFiles(path.resolve(options.directory ?? path.dirname(options.path)));
  const devices = options.pictureUses.watched
    ? new PanelDevices(mailbox, () => screen.picture?.mapping ?? [])
    : new TypedDevices(terminal.graphicInput);
  const screen: MemoryScreen = new MemoryScreen(devices, options.pictureUses, {
    pictureCreated: (picture) => mailbox.post({ kind: 'picture', picture }),
    filesChanged: (pictureFiles) => mailbox.post({ kind: 'picture-files', files: pictureFiles }),
  });
  return {
    terminal,
    files,
    screen,
    clock,
    report: (report) => mailbox.show({ kind: 'report', report }),
    loadProgram: (name) => {
      const candidates = [name, `${name}.bas`].map((candidate) => files.resolve(candidate));
      const loaded = load(candidates.find((candidate) => existsSync(candidate)) ?? candidates[0], name);
      if ('problem' in loaded) return { problem: loaded.problem.en };
      if (loaded.diagnostics.length > 0) mailbox.post({ kind: 'diagnostics', diagnostics: loaded.diagnostics });
      return loaded.program ?? { problem: 'it has errors' };
    },
  };
}

function attachDebugger(host: WorkerHost, mailbox: Mailbox, compilers: WeakMap<CompiledProgram, FragmentCompiler>): Debugger {
  const debug = new Debugger(host, {
    post: (event) => mailbox.post({ kind: 'debug', event }),
    poll: () => mailbox.poll(),
    waitUntil: (isDone) => mailbox.waitUntil(isDone),
    canonical,
    compilerOf: (program) => compilers.get(program) as FragmentCompiler,
    rewindPicture: () => host.screen.rewind(),
    showPicture: () => host.screen.endReplay(),
  });
  mailbox.on('debug', ({ command }) => debug.obey(command));
  return debug;
}

function run(setup: WorkerSetup, mailbox: Mailbox, load: (options: RunOptions, name?: string) => Loaded): Ending {
  const { options } = setup;
  const compilers = new WeakMap<CompiledProgram, FragmentCompiler>();
  const loadFile = (file: string, name?: string): Loaded => {
    const result = load({ ...options, path: file }, name);
    if ('program' in result && result.program && result.fragments) compilers.set(result.program, result.fragments);
    return result;
  };
  const host = createHost(setup, mailbox, loadFile);
  const loaded = loadFile(options.path);
  if ('problem' in loaded) return { kind: 'unreadable', problem: loaded.problem };
  if (loaded.diagnostics.length > 0) mailbox.post({ kind: 'diagnostics', diagnostics: loaded.diagnostics });
  if (!loaded.program) return { kind: 'rejected' };
  const start = { seed: options.seed, args: options.args && [...options.args] };
  return options.debug ? attachDebugger(host, mailbox, compilers).run(loaded.program, start) : execute(loaded.program, host, start);
}

/** What a worker does: runs one program. `load` gives it, and each one that it chains to, with the name in the CHAIN. */
export function work(load: (options: RunOptions, name?: string) => Loaded): void {
  const setup = workerData as WorkerSetup;
  const mailbox = new Mailbox(parentPort as MessagePort, setup.doorbell);
  mailbox.post({ kind: 'ending', ending: run(setup, mailbox, load) });
  process.exit();
}
