import { type Block, isStructure, type Outline } from '../syntax/blocks';
import type { Line } from '../syntax/lines';

/** How deep each line stands. As in Decimal BASIC, the body of an external procedure or a module is not indented. */
export function depthsOf({ main, rest }: Outline): Map<Line, number> {
  const depths = new Map<Line, number>();
  function visit(blocks: readonly Block[], depth: number, areUnits: boolean): void {
    for (const block of blocks) {
      if (!isStructure(block)) {
        depths.set(block, depth);
        continue;
      }
      const node = block.parts[0].head.statement;
      const isUnit = areUnits && (block.type === 'MODULE' || (node?.kind === 'procedure' && node.external));
      for (const { head, body } of block.parts) {
        depths.set(head, depth);
        visit(body, isUnit ? depth : depth + 1, block.type === 'MODULE');
      }
      if (block.closing) depths.set(block.closing, depth);
    }
  }
  visit(main, 0, false);
  visit(rest, 0, true);
  return depths;
}
