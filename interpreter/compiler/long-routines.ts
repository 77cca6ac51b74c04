// V8 does not optimise a function of more than 60 KB of bytecode, and is slow to optimise one near that. So a long routine
// is cut into inner functions, each of which runs until control leaves it.
import type { Flow, Mark } from './flow/flow';
import { edgesOf, endOfFlow, type Piece, printPieces } from './flow/print';
import type { FunctionCode } from './function-code';
import { arrayCode } from './javascript';
import { isCell } from './storage';

// In characters of JavaScript. A line of BASIC makes about 150.
const longestWhole = 30_000;
const shortestPiece = 3_000;
const longestPiece = 15_000;

function sizesOf({ steps }: Flow): number[] {
  return steps.map((step) => step.reduce((size: number, part) => size + (typeof part === 'string' ? part.length : 15), 0));
}

export function isLong(flow: Flow): boolean {
  return sizesOf(flow).reduce((total, size) => total + size, 0) > longestWhole;
}

/** Cuts where the fewest loops are broken, and the longest ones: a short loop is likely to be a hot one. */
function boundariesOf(flow: Flow): number[] {
  const sizes = sizesOf(flow);
  const costChanges = new Float64Array(sizes.length + 2);
  for (const { from, to } of edgesOf(flow)) {
    // Whole numbers, so that equal costs compare as equal. Breaking a forward jump costs next to nothing.
    const cost = to <= from ? Math.ceil(1e9 / (from + 1 - to) ** 2) : 1;
    costChanges[Math.min(from, to) + 1] += cost;
    costChanges[to <= from ? from + 1 : to] -= cost;
  }
  let running = 0;
  const costs = costChanges.map((change) => (running += change));

  const boundaries: number[] = [];
  for (let start = 0; ; ) {
    let best = start + 1;
    let position = start + 1;
    for (let size = sizes[start]; position < sizes.length && size <= longestPiece; size += sizes[position++]) {
      if (size <= shortestPiece || costs[position] < costs[best]) best = position;
    }
    if (position >= sizes.length) return boundaries;
    boundaries.push((start = best));
  }
}

/** The statements of a routine's body. */
export function printInPieces(code: FunctionCode, escape: (mark: Mark) => string): string {
  const { program, owner: { routine } } = code;
  const locals = new Set(routine.variables.flatMap((storage) =>
    (storage.kind === 'array' || isCell(program, storage) ? [] : code.partsOf(storage) ?? [program.nameOf(storage)])));
  const pieces = printPieces(code.flow, boundariesOf(code.flow), escape);
  const entries: string[] = [];
  pieces.forEach(({ cases }, index) => cases.forEach((number) => (entries[number] = `piece${index}`)));
  return [
    ...pieces.map((piece, index) => pieceCode(piece, index, locals, code.temporaries)),
    `const pieces = ${arrayCode(entries)};`,
    `for (let next = 0; next !== ${endOfFlow}; ) next = pieces[next](next);\n`,
  ].join('\n');
}

/** A piece with a loop works on its own copies of the routine's variables, which V8 can then keep in registers. */
function pieceCode({ code, hasLoop }: Piece, index: number, locals: ReadonlySet<string>, temporaries: readonly string[]): string {
  const words = new Set(code.match(/\w+/g));
  const used = temporaries.filter((name) => words.has(name));
  const declarations = used.length === 0 ? '' : `let ${used.join(', ')};\n`;
  if (!hasLoop) return `const piece${index} = (next) => {\n${declarations}${code}};`;
  const copied = ['at', ...[...words].filter((word) => locals.has(word))];
  const stores = copied.map((name) => `${name} = ${name}_new;`);
  const list = copied.join(', ');
  return [
    `const keep${index} = (${copied.map((name) => `${name}_new`).join(', ')}) => { ${stores.join(' ')} };`,
    `const loops${index} = (next, ${list}) => {\n${declarations}try {\n${code}} finally { keep${index}(${list}); }\n};`,
    `const piece${index} = (next) => loops${index}(next, ${list});`,
  ].join('\n');
}
