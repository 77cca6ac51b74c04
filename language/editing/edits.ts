import type { Analysis } from '../analyze';
import type { Diagnostic, Edit } from '../diagnostic';

/** Applies edits to a program's own file. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const { span, text: replacement } of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    result += text.slice(position, span.start) + replacement;
    position = span.end;
  }
  return result + text.slice(position);
}

/** A line can need many fixes, each of which shows only once the one before is made. */
const maxRounds = 100;

/** Applies the fixes of the chosen diagnostics, over and over, until none is left. */
export function fixAll(text: string, check: (text: string) => Analysis, isChosen: (diagnostic: Diagnostic) => boolean): string {
  let current = text;
  for (let round = 0; round < maxRounds; round++) {
    const edits = independentEdits(check(current).diagnostics.filter(isChosen), current.length);
    if (edits.length === 0) break;
    current = applyEdits(current, edits);
  }
  return current;
}

function independentEdits(diagnostics: readonly Diagnostic[], length: number): Edit[] {
  const touched = new Uint8Array(length + 1);
  const chosen: Edit[] = [];
  for (const diagnostic of diagnostics) {
    const edits = diagnostic.span.start <= length ? diagnostic.fix?.()?.edits ?? [] : [];
    if (edits.some(({ span }) => span.end > length || touched.subarray(span.start, span.end + 1).includes(1))) continue;
    for (const { span } of edits) touched.fill(1, span.start, span.end + 1);
    chosen.push(...edits);
  }
  return chosen;
}
