import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { runnerMessages } from '../language/messages/runner';
import { launch } from './launch';
import { defaultMemoryMb, watchMemory } from './memory-limit';
import { createOutputRing, OutputReader } from './output-ring';
import type { Command, Dialog, Ending, Request, RunEvent, RunOptions, WorkerMessage, WorkerSetup } from './protocol';
import type { SharedPicture } from './shared-picture';

export interface RunListener {
  /** More output waits for a returned promise, and in the end so does the program. */
  output(text: string): void | Promise<void>;
  event(event: RunEvent): void;
  /** Needed if the run asks `in-dialogs`. Gives the answer, or `undefined` to stop the program. */
  dialog?(dialog: Dialog): Promise<string | undefined>;
}

/** Room for recursion about a million calls deep. */
const defaultStackMb = 256;
const heapMarginMb = 2048;
/** A trickle of output is gathered for a moment, so that each PRINT is not a system call of its own. */
const trickleLength = 16_384;
const secondLookMilliseconds = 10;

/** A program running in a worker, as the thread that started it sees it. */
export class ProgramRun {
  /** Settles once the worker is gone and all its output has been delivered. */
  readonly ending: Promise<Ending>;
  picture: SharedPicture | undefined;
  /** The files that the picture's origins refer to. */
  pictureFiles: readonly string[] = [];
  private readonly worker: Worker;
  private readonly doorbell = new Int32Array(new SharedArrayBuffer(4));
  private readonly reader: OutputReader;
  private readonly ended = new AbortController();
  private deliveries = Promise.resolve();
  private secondLook: NodeJS.Timeout | undefined;

  constructor(options: RunOptions, private readonly listener: RunListener) {
    const setup: WorkerSetup = { options, outputRing: createOutputRing(), doorbell: this.doorbell };
    this.reader = new OutputReader(setup.outputRing);
    const { timeLimitSeconds: seconds, memoryMb = defaultMemoryMb(), stackMb = defaultStackMb } = options;
    this.worker = new Worker(options.workerScript ?? path.join(__dirname, 'worker.js'), {
      workerData: setup,
      execArgv: [],
      // At its own limit V8 may abort the process, so that one lies beyond ours.
      resourceLimits: { stackSizeMb: stackMb, maxOldGenerationSizeMb: memoryMb + heapMarginMb },
    });
    let ending: Ending = { kind: 'stopped' };
    this.worker.on('message', (message: WorkerMessage) => {
      if (message.kind === 'ending') ending = message.ending;
      else this.deliveries = this.deliveries.then(() => this.deliver(message));
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      ending = error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? { kind: 'out-of-memory', problem: runnerMessages.outOfMemory(memoryMb) }
        : { kind: 'failed', problem: runnerMessages.internalError(error.message) };
    });
    const cutShort = (reason: Ending): void => {
      if (ending.kind === 'stopped') ending = reason;
      this.stop();
    };
    const timer = seconds && setTimeout(() => cutShort({ kind: 'timed-out', problem: runnerMessages.timedOut(seconds) }), seconds * 1000);
    const endWatch = watchMemory(memoryMb, () => cutShort({ kind: 'out-of-memory', problem: runnerMessages.outOfMemory(memoryMb) }));
    this.ending = new Promise((resolve) => this.worker.on('exit', resolve))
      .then(() => {
        clearTimeout(timer);
        endWatch();
        this.ended.abort();
        return this.deliveries;
      })
      .then(() => this.flush())
      .then(() => ending);
  }

  send(command: Command): void {
    this.worker.postMessage(command);
    Atomics.add(this.doorbell, 0, 1);
    Atomics.notify(this.doorbell, 0);
  }

  /** Works whatever the program is doing. */
  stop(): void {
    void this.worker.terminate();
  }

  private async deliver(message: Exclude<WorkerMessage, { kind: 'ending' }>): Promise<void> {
    const length = await this.flush();
    if (message.kind === 'output') {
      if (length < trickleLength) await new Promise((resolve) => setTimeout(resolve, 1));
      this.reader.listen();
      await this.flush();
      this.lookAgain();
    } else if (message.kind === 'picture-files') {
      this.pictureFiles = message.files;
    } else if (message.kind === 'dialog' || message.kind === 'launch') {
      // Not awaited, so that the run can be paused or stopped meanwhile.
      if (!this.ended.signal.aborted) void this.serve(message);
    } else {
      if (message.kind === 'picture') this.picture = message.picture;
      this.listener.event(message);
      if (message.kind === 'report' || message.kind === 'notice') this.send({ kind: 'shown' });
    }
  }

  private async serve(request: Request & { readonly id: number }): Promise<void> {
    const answer = request.kind === 'dialog'
      ? await this.listener.dialog?.(request.dialog)
      : await launch(request.launch, (text) => this.listener.output(text), this.ended.signal);
    if (request.kind === 'dialog' && answer === undefined) this.stop();
    else this.send({ kind: 'answer', id: request.id, answer });
  }

  /** For a write that was under way when the reader began to listen. */
  private lookAgain(): void {
    clearTimeout(this.secondLook);
    this.secondLook = setTimeout(() => {
      if (!this.ended.signal.aborted) this.deliveries = this.deliveries.then(async () => void (await this.flush()));
    }, secondLookMilliseconds).unref();
  }

  private async flush(): Promise<number> {
    const text = this.reader.read();
    if (text !== '') await this.listener.output(text);
    return text.length;
  }
}
