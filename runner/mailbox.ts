import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Command, WorkerMessage } from './protocol';

type Handlers = { [Kind in Command['kind']]?: (command: Command & { kind: Kind }) => void };

/** The worker's end of the conversation. The program never returns to the event loop, so commands are fetched by hand. */
export class Mailbox {
  private readonly handlers: Handlers = {};
  private received = 0;

  constructor(private readonly port: MessagePort, private readonly doorbell: Int32Array) {}

  post(message: WorkerMessage): void {
    this.port.postMessage(message);
  }

  /** Waits until the message has been shown, which keeps it in its place in the output. */
  show(message: WorkerMessage & { kind: 'report' | 'notice' }): void {
    let shown = false;
    this.on('shown', () => (shown = true));
    this.post(message);
    this.waitUntil(() => shown);
  }

  on<Kind extends Command['kind']>(kind: Kind, handler: Handlers[Kind]): void {
    this.handlers[kind] = handler;
  }

  /** Handles the commands that have come. */
  poll(): void {
    while (this.handleNext());
  }

  /** Handles commands until a condition holds, and says whether it did before the time was up. */
  waitUntil(isDone: () => boolean, milliseconds = Infinity): boolean {
    const deadline = performance.now() + milliseconds;
    while (!isDone()) {
      if (this.handleNext()) continue;
      const remaining = deadline - performance.now();
      if (remaining <= 0) return false;
      Atomics.wait(this.doorbell, 0, this.received, remaining);
    }
    return true;
  }

  private handleNext(): boolean {
    if (Atomics.load(this.doorbell, 0) === this.received) return false;
    const command = receiveMessageOnPort(this.port)?.message as Command;
    this.received = (this.received + 1) | 0;
    (this.handlers[command.kind] as ((command: Command) => void) | undefined)?.(command);
    return true;
  }
}
