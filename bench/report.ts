import os from 'node:os';
import { type Contender, findPeers, fullBasic } from './contenders';
import { bytesPerElement, peakMegabytes, startUpMilliseconds } from './footprint';
import { type Target, targets, toleranceOf } from './targets';
import { type Entrant, measure, type Measurement } from './timing';

function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

const figure = (value: number): string => String(Number(value.toPrecision(3)));

function describeRatio(ratio: number): string {
  return ratio < 0.8 ? `${figure(1 / ratio)} times faster` : `${figure(ratio)} times the time`;
}

function verdict(ratio: number, limit: number | undefined): string {
  return limit === undefined ? '' : `${describeRatio(limit)}: ${ratio <= limit ? 'met' : '**missed**'}`;
}

/** Prints the comparison as a Markdown table, a row as soon as it is known. */
export class Report {
  /** Whether every rival has computed our answer so far. */
  answersAgree = true;
  private readonly peers: ReturnType<typeof findPeers>;
  private readonly measurements = new Map<string, Map<string, Measurement>>();

  /** @param chosen The workloads to run; all of them if it is empty. */
  constructor(private readonly chosen: readonly string[], private readonly scratch: string) {
    this.peers = findPeers(scratch);
  }

  async print(): Promise<void> {
    console.log(
      `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}, Node ${process.version}\n`,
    );
    row('Work', 'Workload', 'Rival', 'Ours (ms)', 'Rival (ms)', 'Result', 'Target');
    row('---', '---', '---', '--:', '--:', '---', '---');
    for (const target of targets) await this.compare(target);
    if (this.wants('startup')) {
      const { ours, node } = await startUpMilliseconds(this.scratch);
      row('Start to exit', 'startup', '`node -e 0`', figure(ours), figure(node), describeRatio(ours / node), verdict(ours / node, 3));
    }
    if (this.wants('memory')) {
      const [decimal, native] = ['DECIMAL', 'NATIVE'].map((arithmetic) => bytesPerElement(arithmetic, this.scratch).toFixed(1));
      const [short, long] = peakMegabytes(this.scratch).map(figure);
      console.log(`\nBytes per array element: ${decimal} in DECIMAL, ${native} in NATIVE.`);
      console.log(`Peak memory: ${short} MB over 3 million steps, ${long} MB over 30 million.`);
    }
  }

  private wants(workload: string): boolean {
    return this.chosen.length === 0 || this.chosen.includes(workload);
  }

  private async compare(target: Target): Promise<void> {
    const { work, rival, limit, onAverage } = target;
    const workloads = target.workloads.filter((workload) => this.wants(workload));
    if (workloads.length === 0) return;
    const name = typeof rival === 'string' ? rival : rival.workload;
    if (typeof rival === 'string' && !this.peers[rival]) return row(work, workloads.join(', '), name, '', '', 'absent', '');
    let logarithms = 0;
    for (const workload of workloads) {
      const [ours, theirs] = await this.measure(target, workload);
      const ratio = ours.millisecondsPerRound / theirs.millisecondsPerRound;
      const agrees = Math.abs(ours.answer - theirs.answer) <= toleranceOf(workload) * Math.abs(ours.answer);
      const result = agrees ? describeRatio(ratio) : `**answers differ: ${ours.answer}, ${theirs.answer}**`;
      const times = [ours, theirs].map(({ millisecondsPerRound }) => figure(millisecondsPerRound));
      row(work, workload, name, ...times, result, onAverage ? '' : verdict(ratio, limit));
      this.answersAgree &&= agrees;
      logarithms += Math.log(ratio);
    }
    const mean = Math.exp(logarithms / workloads.length);
    if (onAverage) row(work, 'geometric mean', name, '', '', describeRatio(mean), verdict(mean, limit));
  }

  /** Ours and the rival's, each under a key that is the same in every target. Nothing if the rival is absent. */
  private pairOf({ arithmetic, rival }: Target, workload: string): [key: string, entrant: Entrant][] {
    const enter = (name: string, contender: Contender, program: string): [string, Entrant] =>
      [`${name} ${program}`, (rounds) => contender(program, rounds)];
    const ours = enter(arithmetic, fullBasic(arithmetic), workload);
    if (typeof rival !== 'string') return [ours, enter(arithmetic, fullBasic(arithmetic), rival.workload)];
    const peer = this.peers[rival];
    return peer ? [ours, enter(rival, peer, workload)] : [];
  }

  /** All who will be compared on a workload are timed together. */
  private async measure(target: Target, workload: string): Promise<Measurement[]> {
    if (!this.measurements.has(workload)) {
      const field = new Map(targets.filter(({ workloads }) => workloads.includes(workload)).flatMap((each) => this.pairOf(each, workload)));
      const results = await measure([...field.values()], this.scratch);
      this.measurements.set(workload, new Map([...field.keys()].map((key, index) => [key, results[index]])));
    }
    return this.pairOf(target, workload).map(([key]) => this.measurements.get(workload)!.get(key)!);
  }
}
