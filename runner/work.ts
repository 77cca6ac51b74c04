import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { CompiledProgram } from '../interpreter/compiler/compiled-program';
import type { FragmentCompiler } from '../interpreter/compiler/fragment';
import { Debugger } from '../interpreter/debug/debugger';
import { execute } from '../interpreter/execute';
import { canonical } from './canonical-path';
import { createHost, type WorkerHost } from './create-host';
import type { Loaded } from './load-program';
import { Mailbox } from './mailbox';
import type { Ending, RunOptions, WorkerSetup } from './protocol';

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
  const loadFile = (file: string, name?: string, nested = false): Loaded => {
    const result = load({ ...options, path: file, debug: options.debug && !nested }, name);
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
