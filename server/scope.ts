import { routinesOf } from '../language/program/program';
import type { ArrayVariable, Routine, Variable } from '../language/program/symbols';
import { type Block, isStructure, type Structure } from '../language/syntax/blocks';
import type { Line } from '../language/syntax/lines';
import { keyOf } from '../language/syntax/parse-node';
import type { Document } from './document';

/** The structures whose lines include a line, outermost first. One that is not closed reaches to the end of its parent. */
export function structuresAround({ analysis: { outline } }: Document, line: Line): Structure[] {
  const around: Structure[] = [];
  let blocks: readonly Block[] = outline.end && line.offset <= outline.end.offset ? outline.main : [...outline.main, ...outline.rest];
  for (;;) {
    const block = blocks.findLast((candidate) => (isStructure(candidate) ? candidate.parts[0].head : candidate).offset <= line.offset);
    if (!block || !isStructure(block) || (block.closing && block.closing.offset < line.offset)) return around;
    if (!block.closing && outline.end && block.parts[0].head.offset < outline.end.offset && line.offset >= outline.end.offset) return around;
    around.push(block);
    blocks = block.parts.findLast(({ head }) => head.offset <= line.offset)?.body ?? [];
  }
}

/** The routine that is defined on a line, if one is. */
function routineDefinedOn(routines: readonly Routine[], { offset, text }: Line): Routine | undefined {
  return routines.find(({ span, name }) => name !== '' && span.start >= offset && span.start <= offset + text.length);
}

export function routineAt(document: Document, offset: number): Routine {
  const routines = routinesOf(document.analysis.program);
  const line = document.lineAt(offset);
  const heads = [...structuresAround(document, line).map(({ parts }) => parts[0].head), line];
  return heads.map((head) => routineDefinedOn(routines, head)).findLast(Boolean) ?? document.analysis.program.main;
}

export type Visible = Variable | ArrayVariable | Routine;

/** The user's names that can be written in a routine, the nearest first. */
export function visibleIn({ analysis: { program } }: Document, routine: Routine): Visible[] {
  const { unit } = routine;
  const own = [routine, unit.routine, ...(unit.module ? [unit.module.routine] : [])]
    .flatMap(({ variables }) => variables).filter(({ origin }) => origin !== 'hidden' && origin !== 'result');
  const externals = program.externals.filter((external) => !external.unit.module || [unit, unit.module].includes(external.unit.module));
  const seen = new Set<string>();
  return [...own, ...unit.routine.procedures, ...externals].filter(({ kind, name }) => {
    const key = `${['sub', 'picture', 'paract'].includes(kind) ? kind : ''} ${keyOf(name)}`;
    return name !== '' && !seen.has(key) && seen.add(key);
  });
}
