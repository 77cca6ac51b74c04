/** A jump from inside one step to the start of another. */
export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** The steps from `start` up to `end`. A jump goes to the start of a loop, or to the end of a block. */
export interface Construct {
  readonly kind: 'loop' | 'block';
  start: number;
  end: number;
}

export interface Nesting {
  /** The steps that are reached through the `switch`, in order. They cut the flow into segments. */
  readonly cuts: readonly number[];
  /** Properly nested, each within one segment. Inner ones come before those around them. */
  readonly constructs: readonly Construct[];
  isLocal(edge: Edge): boolean;
}

/** After this many rounds the flow is a tangle that structure would not speed up. */
const maxRounds = 30;

/** Finds the loops and blocks that carry out as many jumps as possible. The rest go through a `switch`. */
export function findNesting(length: number, edges: readonly Edge[], entries: readonly number[]): Nesting {
  const cuts = new Set(entries);
  for (let round = 0; ; round++) {
    if (round === maxRounds) for (const { to } of edges) cuts.add(to);
    const segments = new Int32Array(length + 1);
    for (let step = 1; step <= length; step++) segments[step] = segments[step - 1] + (cuts.has(step) ? 1 : 0);
    // A block may end where the next segment starts: control falls through into it.
    const isLocal = ({ from, to }: Edge): boolean => segments[from] === segments[to > from ? to - 1 : to];
    const local = edges.filter(isLocal);
    const loops = loopsOf(local);
    const before = cuts.size;
    for (const edge of edges) if (!isLocal(edge)) cuts.add(edge.to);
    for (const { to } of entering(local, loops, length)) cuts.add(to);
    if (cuts.size === before) return { cuts: [...cuts].sort((a, b) => a - b), constructs: withBlocks(loops, local), isLocal };
  }
}

/** One loop for each target of a backward jump, stretched to hold every loop that starts inside it. */
function loopsOf(edges: readonly Edge[]): Construct[] {
  const ends = new Map<number, number>();
  for (const { from, to } of edges) if (to <= from) ends.set(to, Math.max(ends.get(to) ?? 0, from + 1));
  const loops = [...ends].map(([start, end]): Construct => ({ kind: 'loop', start, end })).sort((a, b) => b.start - a.start);
  const later: Construct[] = [];
  for (const loop of loops) {
    while (later.length > 0 && later[later.length - 1].start < loop.end) loop.end = Math.max(loop.end, (later.pop() as Construct).end);
    later.push(loop);
  }
  return loops;
}

/** The forward jumps into the middle of a loop. `loops` is in descending order of their starts. */
function entering(edges: readonly Edge[], loops: readonly Construct[], length: number): Edge[] {
  const innermostStart = new Int32Array(length + 1).fill(-1);
  const open: Construct[] = [];
  let next = loops.length - 1;
  for (let step = 0; step < length; step++) {
    while (open.length > 0 && open[open.length - 1].end <= step) open.pop();
    innermostStart[step] = open.at(-1)?.start ?? -1;
    if (loops[next]?.start === step) open.push(loops[next--]);
  }
  return edges.filter(({ from, to }) => to > from && innermostStart[to] > from);
}

/** Adds one block for each target of a forward jump, stretched backwards until it overlaps nothing. */
function withBlocks(loops: readonly Construct[], edges: readonly Edge[]): Construct[] {
  const starts = new Map<number, number>();
  for (const { from, to } of edges) if (to > from) starts.set(to, Math.min(starts.get(to) ?? from, from));
  const blocks = [...starts].map(([end, start]): Construct => ({ kind: 'block', start, end }));
  const constructs = [...loops, ...blocks].sort((a, b) => a.end - b.end);
  const earlier: Construct[] = [];
  for (const construct of constructs) {
    while (earlier.length > 0 && earlier[earlier.length - 1].end > construct.start) {
      construct.start = Math.min(construct.start, (earlier.pop() as Construct).start);
    }
    earlier.push(construct);
  }
  return constructs;
}
