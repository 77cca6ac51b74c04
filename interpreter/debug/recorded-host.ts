import type { Host, Terminal } from '../host/host';
import type { InputDevices } from '../host/screen';
import type { System } from '../host/system';
import type { ExceptionReport } from '../runtime/report';
import type { Transcript } from './commands';
import type { Journal } from './journal';
import { recordedFiles } from './recorded-files';

/** More than a terminal scrolls back. */
const keptPieces = 20_000;
const keptCharacters = 200_000;

/** Runs a call that may block. The program can be paused inside it. */
export type Waiting = <Result>(wait: () => Result) => Result;

/** Puts a journal between a program and the world. */
export class Recorder {
  readonly host: Host;
  /** Collects the output, which is not shown, while a replay catches up. */
  private withheld: (string | ExceptionReport)[] | undefined;

  constructor(private readonly real: Host, private readonly journal: Journal, private readonly waiting: Waiting) {
    const { screen, clock } = real;
    this.host = {
      terminal: this.terminal(real.terminal),
      files: recordedFiles(real.files, journal),
      screen: {
        createSurface: (width, height) => screen.createSurface(width, height),
        originOf: (place) => screen.originOf(place),
        hold: (held) => screen.hold(held),
        font: () => screen.font(),
        decodeImage: (bytes) => screen.decodeImage(bytes),
        encodeImage: (bitmap, format) => screen.encodeImage(bitmap, format),
        devices: this.devices(screen.devices),
      },
      clock: {
        now: () => journal.answer(() => clock.now()),
        sleep: (milliseconds) => waiting(() => void (this.withheld ?? clock.sleep(milliseconds))),
      },
      system: this.system(real.system),
      report: (report) => this.show(report),
      loadProgram: (name) => journal.answer(() => real.loadProgram(name)),
    };
  }

  withhold(): void {
    this.withheld = [];
  }

  /** Gives what was withheld, and shows all output from now on. */
  release(): Transcript {
    const transcript: (string | ExceptionReport)[] = [];
    for (const piece of this.withheld ?? []) {
      const last = transcript.at(-1);
      if (typeof piece === 'string' && typeof last === 'string') transcript[transcript.length - 1] = last + piece;
      else transcript.push(piece);
    }
    this.withheld = undefined;
    return transcript.map((piece) => (typeof piece === 'string' ? piece.slice(-keptCharacters).replaceAll('\x07', '') : piece));
  }

  private show(piece: string | ExceptionReport): void {
    if (this.journal.mode === 'abandoned') return;
    if (!this.withheld) return typeof piece === 'string' ? this.real.terminal.write(piece) : this.real.report(piece);
    if (this.withheld.push(piece) > 2 * keptPieces) this.withheld.splice(0, keptPieces);
  }

  private awaited<Answer>(ask: () => Answer): Answer {
    return this.waiting(() => this.journal.answer(ask));
  }

  private terminal(terminal: Terminal): Terminal {
    const { journal } = this;
    return {
      write: (text) => this.show(text),
      readLine: (options) => this.waiting(() => {
        const isReplayed = journal.isReplaying;
        const reply = journal.answer(() => terminal.readLine(options));
        if (isReplayed && options.echo && typeof reply !== 'string') this.show(`${reply.text}\n`);
        return reply;
      }),
      readCharacter: (options) => this.awaited(() => terminal.readCharacter(options)),
      pending: () => journal.answer(() => terminal.pending()),
      hasEnded: () => journal.answer(() => terminal.hasEnded()),
      clearPending: () => journal.answer(() => terminal.clearPending()),
    };
  }

  private system(system: System): System {
    const { journal } = this;
    return {
      dialog: (dialog) => this.awaited(() => system.dialog(dialog)),
      entrust: (name) => journal.answer(() => system.entrust(name)),
      execute: (command) => journal.answer(() => system.execute(command), true),
      environmentVariable: (name) => system.environmentVariable(name),
      startDirectory: () => system.startDirectory(),
    };
  }

  private devices(devices: InputDevices): InputDevices {
    const { journal } = this;
    let mouse: ReturnType<InputDevices['pollMouse']> | undefined;
    return {
      waitForPoint: (start, canFinish) => this.awaited(() => devices.waitForPoint(start, canFinish)),
      waitForValue: (slider) => this.awaited(() => devices.waitForValue(slider)),
      waitForChoice: (captions, start) => this.awaited(() => devices.waitForChoice(captions, start)),
      pollValue: (slider) => journal.answer(() => devices.pollValue(slider)),
      // A mouse at rest gives the same object, which takes no more room in the journal.
      pollMouse: () => journal.answer(() => {
        const { at, left, right } = devices.pollMouse();
        if (!mouse || mouse.at[0] !== at[0] || mouse.at[1] !== at[1] || mouse.left !== left || mouse.right !== right) mouse = { at, left, right };
        return mouse;
      }),
      isKeyDown: (key) => journal.answer(() => devices.isKeyDown(key)),
    };
  }
}
