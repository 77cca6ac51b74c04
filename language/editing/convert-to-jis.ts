import type { Analysis } from '../analyze';
import type { Diagnostic, Edit } from '../diagnostic';
import type { DialectName } from '../dialect';
import { absolute } from '../syntax/lines';
import { applyEdits, fixAll } from './edits';
import { type Refusal, renumber } from './line-numbers';

export interface Conversion {
  readonly text: string;
  /** What is still not standard, placed in the new text. */
  readonly remaining: readonly Diagnostic[];
}

const isDeviation = ({ ruleClass }: Diagnostic): boolean => ruleClass === 'beyond-jis' || ruleClass === 'jis-layout';

/** Makes every change towards the standard that cannot alter what the program does. */
export function convertToJis(original: string, check: (text: string, dialect: DialectName) => Analysis): Conversion | Refusal {
  const asDecimal = (text: string): Analysis => check(text, 'decimal');
  const asJis = (text: string): Analysis => check(text, 'jis');
  let text = fixAll(original, asDecimal, isDeviation);
  text = applyEdits(text, emptyLinesAsRemarks(asDecimal(text)));

  const analysis = asJis(text);
  if (analysis.diagnostics.some(({ code, span }) => span.start <= text.length && /^(missing-line-number|line-number-(order|range)|line-numbers-restart)$/.test(code))) {
    const step = [10, 5, 2, 1].find((size) => 100 + size * analysis.lines.length <= analysis.dialect.maxLineNumber) ?? 1;
    const edits = renumber(analysis, { step });
    if (!Array.isArray(edits)) return edits;
    text = applyEdits(text, edits);
  }
  // Line numbers make lines longer, so the layout comes last.
  text = fixAll(text, asJis, ({ ruleClass }) => ruleClass === 'jis-layout');
  return { text, remaining: asJis(text).diagnostics.filter(({ severity }) => severity === 'error') };
}

/** The standard has no empty lines. Those after the last statement can stay as they are. */
function emptyLinesAsRemarks({ lines }: Analysis): Edit[] {
  const last = lines.findLastIndex(({ tokens }) => tokens.length > 0);
  return lines.slice(0, Math.max(last, 0)).filter(({ text }) => text.trim() === '')
    .map((line) => ({ span: absolute(line, { start: 0, end: line.text.length }), text: '!' }));
}
