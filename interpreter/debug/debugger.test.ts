import assert from 'node:assert/strict';
import { loadParser } from '../../disk/parser';
import { loadProgram } from '../../runner/load-program';
import { MemoryScreen } from '../../runner/memory-screen';
import { TypedDevices } from '../../runner/typed-devices';
import { bareSystem, noSuchFile } from '../../test/bare-system';
import { MemoryFiles } from '../../test/memory-files';
import { samples } from '../../test/sample-programs';
import { linesOf } from '../../test/typed-lines';
import type { Terminal } from '../host/host';
import type { DebugEvent, Inspection, Motion } from './commands';
import { Debugger } from './debugger';

interface View {
  ask<Method extends keyof Inspection>(method: Method, ...args: Parameters<Inspection[Method]>): ReturnType<Inspection[Method]>;
  /** The stack, the variables, the output and the picture. */
  state(): unknown;
}

/** Debugs a sample in this thread. `atStop` chooses how to go on. */
async function debug({ code, input = '', files }: (typeof samples)[number], atStop: (view: View) => Motion): Promise<void> {
  const pictureUses = { watched: false, vectors: false };
  const loaded = loadProgram(await loadParser(), { path: 'p.bas', buffers: new Map([['p.bas', code]]), debug: true, interactive: false, pictureUses });
  if (!('program' in loaded && loaded.program)) return;
  const replies = input.split('\n');
  let [output, clock] = ['', 0];
  const terminal: Terminal = {
    write: (text) => void (output += text.replaceAll('\x07', '')),
    readLine: ({ echo }) => {
      const text = replies.shift();
      if (text !== undefined && echo) output += `${text}\n`;
      return text === undefined ? 'end-of-input' : { text };
    },
    readCharacter: () => 'end-of-input',
    pending: () => 0,
    clearPending: () => undefined,
  };
  const screen = new MemoryScreen(new TypedDevices(linesOf(terminal)), pictureUses);
  let event: DebugEvent;
  const ask = ((method, ...args) => {
    session.obey({ kind: 'inspect', id: 0, method, args });
    return event.kind === 'answer' && event.result;
  }) as View['ask'];
  const state = () => [
    ask('stack', 0, 100),
    ask('scopes', 0).map(({ reference }) => ask('variables', reference, 0, 100).map(({ name, value }) => [name, value])),
    output,
    screen.picture?.pixels.reduce((hash, pixel, index) => (hash + Math.imul(~pixel, index + 1)) | 0, 0) ?? 0,
  ];
  const session: Debugger = new Debugger({
    terminal,
    screen,
    files: new MemoryFiles(files),
    clock: { now: () => (clock += 777), sleep: () => undefined },
    report: () => undefined,
    system: bareSystem(() => undefined),
    loadProgram: () => ({ problem: noSuchFile }),
  }, {
    post: (posted) => {
      event = posted;
      if (posted.kind === 'rewound') output = posted.transcript.filter((piece) => typeof piece === 'string').join('');
    },
    poll: () => undefined,
    waitUntil: () => session.obey(event.kind === 'loaded' ? { kind: 'start', stopOnEntry: true } : { kind: 'resume', motion: atStop({ ask, state }) }),
    canonical: (path) => path,
    compilerOf: () => loaded.fragments!,
    rewindPicture: () => screen.rewind(),
    showPicture: () => screen.endReplay(),
  });
  session.run(loaded.program, {});
}

describe('the debugger, on every sample program', () => {
  it('comes back to the same state after each step', async () => {
    let compared = 0;
    for (const sample of samples) {
      let [stops, before]: [number, unknown] = [0, undefined];
      await debug(sample, ({ state }) => {
        // In, back and in again.
        const phase = stops++ % 3;
        if (phase === 0) before = state();
        if (phase === 2) assert.deepEqual(state(), before, sample.name);
        compared += Number(phase === 2);
        return stops > 36 ? 'continue' : phase === 1 ? 'back' : 'in';
      });
    }
    assert.ok(compared > samples.length);
  });

  it("runs or refuses each of the program's own lines in the console", async () => {
    const enough = Symbol('enough');
    let ran = 0;
    for (const sample of samples) {
      let stops = 0;
      await debug(sample, ({ ask }) => {
        if (stops++ > 0) throw enough;
        for (const line of sample.code.split('\n')) {
          const result = ask('execute', 0, line);
          if ('problem' in result) assert.doesNotMatch(result.problem.en, /itself failed/, line);
          else ran++;
        }
        return 'in';
      }).catch((error) => assert.equal(error, enough, `${sample.name}: ${String(error)}`));
    }
    assert.ok(ran > samples.length);
  });
});
