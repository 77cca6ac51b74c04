import { type Flow, Mark } from './flow';
import { type Construct, type Edge, findNesting } from './nesting';

/** A stretch of a flow as statements that start at the case `next`. They return the number of a case that they lack. */
export interface Piece {
  readonly code: string;
  readonly cases: readonly number[];
  readonly hasLoop: boolean;
}

/** What a piece returns when the flow has ended. */
export const endOfFlow = -1;

/** Writes a flow as JavaScript, which has no `goto`. `escape` gives the code for a jump to a mark outside the flow. */
export function printFlow(flow: Flow, escape: (mark: Mark) => string): string {
  const { dispatches, print } = layOut(flow, [], escape);
  const code = print(0, flow.steps.length + 1);
  return dispatches ? `dispatch: for (let next = 0; ; ) {\nswitch (next) {\n${code}}\nbreak;\n}\n` : code;
}

/** The same, in pieces that begin at the first step and at each of `boundaries`. */
export function printPieces(flow: Flow, boundaries: readonly number[], escape: (mark: Mark) => string): Piece[] {
  const { cases, constructs, print } = layOut(flow, boundaries, escape);
  const loopStarts = new Set(constructs.flatMap(({ kind, start }) => (kind === 'loop' ? [start] : [])));
  return [0, ...boundaries].map((start, index) => {
    const end = boundaries[index] ?? flow.steps.length + 1;
    const onward = cases.get(end)?.[0] ?? endOfFlow;
    const positions = Array.from({ length: end - start }, (_, offset) => start + offset);
    return {
      code: `dispatch: for (;;) {\nswitch (next) {\n${print(start, end)}return ${onward};\ndefault: return next;\n}\n}\n`,
      cases: positions.flatMap((position) => cases.get(position) ?? []),
      hasLoop: positions.some((position) => loopStarts.has(position)),
    };
  });
}

export function edgesOf({ steps }: Flow): Edge[] {
  return steps.flatMap((step, from) =>
    step.flatMap((part): Edge[] => (part instanceof Mark && part.position !== undefined ? [{ from, to: part.position }] : [])));
}

interface Layout {
  readonly dispatches: boolean;
  /** The case numbers at each position. */
  readonly cases: ReadonlyMap<number, readonly number[]>;
  readonly constructs: readonly Construct[];
  print(start: number, end: number): string;
}

function layOut(flow: Flow, boundaries: readonly number[], escape: (mark: Mark) => string): Layout {
  const { steps, numbered } = flow;
  const entries = [...numbered.map(({ position }) => position as number), ...boundaries];
  const { cuts, constructs, isLocal } = findNesting(steps.length, edgesOf(flow), entries);

  // Case 0 is the start, then come the numbered marks. V8 needs the numbers dense to make a jump table.
  const cases = new Map<number, number[]>([[0, [0]]]);
  let count = 1;
  for (const position of [...numbered.map((mark) => mark.position as number), ...cuts]) {
    if (count <= numbered.length || !cases.has(position)) cases.set(position, [...cases.get(position) ?? [], count++]);
  }

  const opening = new Map<number, string>();
  const closing = new Map<number, string>();
  for (const construct of constructs) {
    opening.set(construct.start, `${openingOf(construct)}\n${opening.get(construct.start) ?? ''}`);
    closing.set(construct.end, `${closing.get(construct.end) ?? ''}${construct.kind === 'loop' ? 'break; }' : '}'}\n`);
  }

  function jump(from: number, mark: Mark): string {
    const to = mark.position;
    if (to === undefined) return escape(mark);
    if (!isLocal({ from, to })) return flow.jumpToNumber(String(cases.get(to)?.[0]));
    return to > from ? `break to${to};` : `continue back${to};`;
  }

  const dispatches = cuts.length > 0 || flow.dispatches;
  function print(start: number, end: number): string {
    let code = '';
    for (let position = start; position < end; position++) {
      if (dispatches) for (const number of cases.get(position) ?? []) code += `case ${number}:\n`;
      code += opening.get(position) ?? '';
      if (position < steps.length) {
        code += `${steps[position].map((part) => (part instanceof Mark ? jump(position, part) : part)).join('')}\n`;
      }
      code += closing.get(position + 1) ?? '';
    }
    return code;
  }
  return { dispatches, cases, constructs, print };
}

function openingOf({ kind, start, end }: Construct): string {
  return kind === 'loop' ? `back${start}: for (;;) {` : `to${end}: {`;
}
