import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { type Block, isStructure } from '../../language/syntax/blocks';
import type { Line } from '../../language/syntax/lines';
import type { Document } from '../document';

/** Each part of a block folds by itself, and so does a run of remarks or of DATA. */
export function foldingRanges({ analysis: { outline, lines } }: Document): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  function visit(blocks: readonly Block[]): void {
    for (const { parts, closing } of blocks.filter(isStructure)) {
      parts.forEach(({ head, body }, index) => {
        const next = parts[index + 1]?.head ?? closing;
        if (next) ranges.push({ startLine: head.index, endLine: next.index - 1 });
        visit(body);
      });
    }
  }
  visit([...outline.main, ...outline.rest]);

  let first = 0;
  lines.forEach((line, index) => {
    const kind = runKindOf(line);
    if (kind === runKindOf(lines[index + 1])) return;
    if (kind) ranges.push({ startLine: lines[first].index, endLine: line.index, kind: kind === 'remark' ? FoldingRangeKind.Comment : undefined });
    first = index + 1;
  });
  return ranges.filter(({ startLine, endLine }) => endLine > startLine);
}

function runKindOf(line: Line | undefined): 'remark' | 'data' | undefined {
  const kind = line?.statement?.kind ?? (line?.tokens.at(-1)?.kind === 'comment' ? 'remark' : undefined);
  return kind === 'remark' || kind === 'data' ? kind : undefined;
}
