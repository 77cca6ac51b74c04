// What the debugger costs, and how long going back takes.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { fullBasicScript } from './contenders';
import { fastestInTurns } from './timing';

const workloads = [
  ['whole numbers', 'collatz', 60], ['whole numbers', 'sieve', 150], ['decimal', 'mandelbrot', 10], ['decimal', 'integration', 150],
  ['calls', 'queens', 100], ['calls', 'fibonacci', 60],
] as const;
const limit = 600_000;

class Client extends DebugClient {
  private readonly child = spawn(process.execPath, [fullBasicScript, 'dap']);

  constructor() {
    super('', '', 'fullbasic');
    this.connect(this.child.stdout, this.child.stdin);
  }

  async begin(program: string, line: number, settings: object): Promise<void> {
    await this.initializeRequest();
    await this.launchRequest({ program, ...settings } as Dap.LaunchRequestArguments);
    await this.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line }] });
    await this.configurationDoneRequest();
  }

  async millisecondsToStop(command: string): Promise<number> {
    const start = performance.now();
    await Promise.all([this.waitForEvent('stopped', limit), this.send(command, { threadId: 1 })]);
    return performance.now() - start;
  }
}

/** The program times itself. Its breakpoint is on a line that never runs. */
async function seconds(workload: string, rounds: number, noDebug: boolean, scratch: string): Promise<number> {
  const program = path.join(scratch, 'debugged.bas');
  const lines = readFileSync(path.join(__dirname, 'programs', `${workload}.bas`), 'utf8')
    .replace('INPUT rounds', `LET rounds = ${rounds}\nIF rounds < 0 THEN\nSTOP\nEND IF\nLET began = TIME`)
    .replace(/^END$/m, 'PRINT "seconds"; TIME - began\nEND')
    .split('\n');
  writeFileSync(program, lines.join('\n'));
  const client = new Client();
  let output = '';
  client.on('output', ({ body }) => (output += body.output));
  await Promise.all([client.waitForEvent('terminated', limit), client.begin(program, lines.indexOf('STOP') + 1, { noDebug })]);
  await client.disconnectRequest();
  return Number(/seconds (\S+)/.exec(output)?.[1]);
}

async function thereAndBack(scratch: string): Promise<[there: number, back: number]> {
  const program = path.join(scratch, 'back.bas');
  writeFileSync(program, 'FOR i = 1 TO 5000000\nLET s = s + i / 7\nNEXT i\nPRINT s\nEND\n');
  const client = new Client();
  await Promise.all([client.waitForEvent('stopped', limit), client.begin(program, 4, { stopOnEntry: true })]);
  const times: [number, number] = [await client.millisecondsToStop('continue'), await client.millisecondsToStop('stepBack')];
  await client.disconnectRequest();
  return times;
}

export async function printDebugging(scratch: string): Promise<void> {
  console.log('\n| Under the debugger | Plain | With a breakpoint | Ratio (target: 3 at most) |\n|---|--:|--:|--:|');
  for (const [kind, workload, rounds] of workloads) {
    const [plain, debugged] = await fastestInTurns([true, false].map((noDebug) => () => seconds(workload, rounds, noDebug, scratch)));
    console.log(`| ${workload} (${kind}) | ${plain} s | ${debugged} s | ${(debugged / plain).toFixed(1)} |`);
  }
  const runs = [await thereAndBack(scratch), await thereAndBack(scratch), await thereAndBack(scratch)];
  const [there, back] = [0, 1].map((index) => Math.min(...runs.map((run) => run[index])).toFixed(0));
  console.log(`\nTen million statements: ${there} ms to run there, ${back} ms to step back (target: no longer).`);
}
