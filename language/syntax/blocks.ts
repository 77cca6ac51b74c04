import type { Problem } from '../diagnostic';
import { lineProblems } from '../messages/problems/lines';
import { structureProblems } from '../messages/problems/structure';
import type { Line } from './lines';
import { maxNesting } from './parse-node';

export type StructureType =
  | 'IF' | 'SELECT' | 'FOR' | 'DO' | 'WHEN' | 'HANDLER' | 'SEIZE' | 'FUNCTION' | 'SUB' | 'PICTURE' | 'MODULE' | 'PARACT';

/** A line that opens or divides a structure, and what stands under it. */
export interface Part {
  readonly head: Line;
  readonly body: Block[];
}

export interface Structure {
  readonly type: StructureType;
  readonly parts: Part[];
  /** Absent if the closing line is missing. */
  closing?: Line;
}

export type Block = Line | Structure;

/** A file: its main program up to END, and what follows. */
export interface Outline {
  readonly main: Block[];
  readonly end?: Line;
  readonly rest: Block[];
}

export function isStructure(block: Block): block is Structure {
  return 'parts' in block;
}

export function firstLineOf(block: Block): Line {
  return isStructure(block) ? block.parts[0].head : block;
}

type Role = readonly [action: 'open' | 'divide' | 'close', type: StructureType];

const closers: Partial<Record<StructureType, string>> = { FOR: 'NEXT', DO: 'LOOP' };

/** A broken line still opens or closes what it was meant to, so that one mistake gives one error. */
const guesses: readonly [RegExp, Role | ((word: string) => Role)][] = [
  [/^END\s*(IF|SELECT|WHEN|HANDLER|FUNCTION|SUB|PICTURE|MODULE|PARACT|SEIZE)\b/, (word) => ['close', word as StructureType]],
  [/^(?:EXTERNAL\s+)?(FUNCTION|SUB|PICTURE|FOR|DO|SELECT|WHEN|HANDLER|PARACT|SEIZE|MODULE(?!\s+OPTION))\b/, (word) => ['open', word as StructureType]],
  [/^IF\b(?!.*\bTHEN\s*[^\s!'])/, ['open', 'IF']],
  [/^WHILE\b/, ['open', 'DO']],
  [/^ELSE/, ['divide', 'IF']],
  [/^CASE\b/, ['divide', 'SELECT']],
  [/^USE\b/, ['divide', 'WHEN']],
  [/^NEXT\b/, ['close', 'FOR']],
  [/^(LOOP|WEND)\b/, ['close', 'DO']],
];

function roleOf({ statement, text }: Line): Role | undefined {
  switch (statement?.kind) {
    case 'if-line': return ['open', 'IF'];
    case 'elseif': case 'else': return ['divide', 'IF'];
    case 'select': case 'port-select': return ['open', 'SELECT'];
    case 'case': case 'port-case': return ['divide', 'SELECT'];
    case 'for': return ['open', 'FOR'];
    case 'next': return ['close', 'FOR'];
    case 'do': return ['open', 'DO'];
    case 'loop': return ['close', 'DO'];
    case 'when': return ['open', 'WHEN'];
    case 'use': return ['divide', 'WHEN'];
    case 'handler': return ['open', 'HANDLER'];
    case 'module': return ['open', 'MODULE'];
    case 'procedure': return ['open', statement.type];
    case 'paract': return ['open', 'PARACT'];
    case 'seize': return ['open', 'SEIZE'];
    case 'end': return statement.what === '' ? undefined : ['close', statement.what as StructureType];
    case 'broken': return guessRole(text.slice(statement.start).normalize('NFKC').toUpperCase());
    default: return undefined;
  }
}

function guessRole(text: string): Role | undefined {
  for (const [pattern, role] of guesses) {
    const match = pattern.exec(text);
    if (match) return typeof role === 'function' ? role(match[1]) : role;
  }
  return undefined;
}

export function startsUnit({ statement, text }: Line): boolean {
  if (statement?.kind === 'broken') return /^(EXTERNAL\s+(FUNCTION|SUB|PICTURE)|PARACT)\b/i.test(text.slice(statement.start));
  return statement?.kind === 'module' || statement?.kind === 'paract' || (statement?.kind === 'procedure' && statement.external);
}

const indentOf = (line: Line): number => line.statement?.start ?? 0;

/** Matches the lines of a file into blocks. A library has no main program. */
export function matchBlocks(lines: readonly Line[], isLibrary: boolean, report: (line: Line, problem: Problem) => void): Outline {
  const firstUnit = lines.findIndex(startsUnit);
  const beforeUnits = firstUnit < 0 ? lines : lines.slice(0, firstUnit);
  const end = isLibrary ? undefined : beforeUnits.findLast(({ statement }) => statement?.kind === 'end' && statement.what === '');
  const outline: Outline = { main: [], end, rest: [] };
  const open: Structure[] = [];
  let top = isLibrary ? outline.rest : outline.main;

  const add = (block: Block): number => (open.at(-1)?.parts.at(-1)?.body ?? top).push(block);
  const sound = (line: Line): boolean => line.statement?.kind !== 'broken';

  function abandonAbove(depth: number): void {
    for (const { type, parts: [{ head }] } of open.splice(depth)) {
      if (sound(head)) report(head, structureProblems.unclosed(type, closers[type] ?? `END ${type}`));
    }
  }

  for (const line of lines) {
    if (line === end || startsUnit(line)) {
      const mayBeMember = line !== end && line.statement?.kind !== 'module' && line.statement?.kind !== 'paract';
      abandonAbove(open[0]?.type === 'MODULE' && mayBeMember ? 1 : 0);
      top = outline.rest;
      if (line === end) continue;
    }
    const [action, type] = roleOf(line) ?? [];
    const depth = action === 'open' ? -1 : open.findLastIndex((structure) => structure.type === type);
    if (!type) {
      add(line);
    } else if (action === 'open') {
      if (open.length >= maxNesting / 4) {
        report(line, lineProblems.tooDeep(maxNesting / 4));
        return { main: [], end, rest: [] };
      }
      const structure: Structure = { type, parts: [{ head: line, body: [] }] };
      add(structure);
      open.push(structure);
    } else if (depth < 0) {
      const word = line.text.slice(indentOf(line)).match(/^(END\s+)?\w*/i)?.[0].toUpperCase() ?? '';
      if (sound(line)) report(line, structureProblems.unopened(word, type));
    } else {
      abandonAbove(depth + 1);
      if (action === 'divide') open[depth].parts.push({ head: line, body: [] });
      else (open.pop() as Structure).closing = line;
    }
  }
  abandonAbove(0);
  return outline;
}

/** Visits every line of some blocks, in the order of the text. */
export function forEachLine(blocks: readonly Block[], visit: (line: Line) => void): void {
  for (const block of blocks) {
    if (!isStructure(block)) {
      visit(block);
      continue;
    }
    for (const { head, body } of block.parts) {
      visit(head);
      forEachLine(body, visit);
    }
    if (block.closing) visit(block.closing);
  }
}
