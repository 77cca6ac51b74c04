import { type Flow, Mark } from './flow';
import { type Construct, type Edge, findNesting } from './nesting';

/** Writes a flow as JavaScript, which has no `goto`. `escape` gives the code for a jump to a mark outside the flow. */
export function printFlow(flow: Flow, escape: (mark: Mark) => string): string {
  const { steps, numbered } = flow;
  const edges = steps.flatMap((step, from) =>
    step.flatMap((part): Edge[] => (part instanceof Mark && part.position !== undefined ? [{ from, to: part.position }] : [])));
  const { cuts, constructs, isLocal } = findNesting(steps.length, edges, numbered.map(({ position }) => position as number));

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
  let code = '';
  for (let position = 0; position <= steps.length; position++) {
    code += closing.get(position) ?? '';
    if (dispatches) for (const number of cases.get(position) ?? []) code += `case ${number}:\n`;
    code += opening.get(position) ?? '';
    if (position < steps.length) code += `${steps[position].map((part) => (part instanceof Mark ? jump(position, part) : part)).join('')}\n`;
  }
  return dispatches ? `dispatch: for (let next = 0; ; ) {\nswitch (next) {\n${code}}\nbreak;\n}\n` : code;
}

function openingOf({ kind, start, end }: Construct): string {
  return kind === 'loop' ? `back${start}: for (;;) {` : `to${end}: {`;
}
