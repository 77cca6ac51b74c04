// A row of an elimination in DECIMAL. Its step, `entry - factor * other`, follows limbs/multiplication.ts and
// limbs/addition.ts, written out for four limbs so that it makes no objects.
import type { Row } from '../arithmetic';
import { limbAt, limbBase as base, narrowed, normalized } from '../limbs/decimal';
import type { DecimalCalculator } from './calculator';
import type { Wide } from './deferred';

/** An entry is its sign, its top and four limbs. */
const cellsPerEntry = 6;
/** Far inside the range of intermediate results. */
const moderateTop = 1000;

export class PackedRow implements Row<Wide> {
  private readonly cells: Int32Array;

  constructor(private readonly numbers: DecimalCalculator, width: number) {
    this.cells = new Int32Array(cellsPerEntry * width);
  }

  at(column: number): Wide {
    const { cells } = this;
    const start = cellsPerEntry * column;
    if (cells[start] === 0) return 0;
    const limbs = new Array<number>(4);
    for (let index = 0; index < 4; index++) limbs[index] = cells[start + 2 + index];
    return narrowed(normalized(cells[start], cells[start + 1], limbs));
  }

  set(column: number, value: Wide): void {
    const exact = this.numbers.exact(value);
    put(this.cells, cellsPerEntry * column, exact.sign, exact.top, limbAt(exact, 0), limbAt(exact, 1), limbAt(exact, 2), limbAt(exact, 3));
  }

  eliminate(pivot: this, column: number, end: number): void {
    for (let index = column; (index = subtractProducts(this.cells, pivot.cells, column, index + 1, end)) < end;) {
      this.set(index, this.numbers.eliminate(this.at(index), this.at(column), pivot.at(index)));
    }
  }
}

/** Stops at the first entry whose leading limb cancels or is far out, and gives its index. That one needs the general rule. */
function subtractProducts(cells: Int32Array, pivot: Int32Array, column: number, from: number, end: number): number {
  const { imul } = Math;
  const factor = cellsPerEntry * column;
  const a0 = cells[factor + 2], a1 = cells[factor + 3], a2 = cells[factor + 4], a3 = cells[factor + 5];
  for (let index = from; index < end; index++) {
    const at = cellsPerEntry * index;
    let sign = -imul(cells[factor], pivot[at]) | 0;
    if (sign === 0) continue;
    let top = cells[factor + 1] + pivot[at + 1];
    if (Math.abs(top) > moderateTop || Math.abs(cells[at + 1]) > moderateTop) return index;

    const b0 = pivot[at + 2], b1 = pivot[at + 3], b2 = pivot[at + 4], b3 = pivot[at + 5];
    const rough3 = (a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0) * 1e-9;
    const rough2 = (a0 * b2 + a1 * b1 + a2 * b0 + rough3) * 1e-9;
    const rough1 = (a0 * b1 + a1 * b0 + rough2) * 1e-9;
    const guess3 = (rough3 + 0.5) | 0, guess2 = (rough2 + 0.5) | 0, guess1 = (rough1 + 0.5) | 0, guess0 = ((a0 * b0 + rough1) * 1e-9 + 0.5) | 0;
    const excess3 = (imul(a0, b3) + imul(a1, b2) + imul(a2, b1) + imul(a3, b0) - imul(guess3, base)) | 0;
    const excess2 = (imul(a0, b2) + imul(a1, b1) + imul(a2, b0) + guess3 + (excess3 >> 31) - imul(guess2, base)) | 0;
    const excess1 = (imul(a0, b1) + imul(a1, b0) + guess2 + (excess2 >> 31) - imul(guess1, base)) | 0;
    const excess0 = (imul(a0, b0) + guess1 + (excess1 >> 31) - imul(guess0, base)) | 0;
    let l0 = (guess0 + (excess0 >> 31)) | 0, l1 = lifted(excess0), l2 = lifted(excess1), l3 = 0;
    if (l0 !== 0) {
      top++;
    } else {
      l0 = l1; l1 = l2; l2 = lifted(excess2); l3 = lifted(excess3);
    }

    const way = imul(sign, cells[at]);
    if (way === 0) {
      put(cells, at, sign, top, l0, l1, l2, l3);
      continue;
    }
    // From here on `l` is the larger of the two, and `s` the smaller, `offset` limbs further down.
    let s0 = cells[at + 2], s1 = cells[at + 3], s2 = cells[at + 4], offset = top - cells[at + 1];
    if (offset < 0 || (offset === 0 && (way > 0 || (s0 - l0 || s1 - l1 || s2 - l2) >= 0))) {
      s0 = l0; s1 = l1; s2 = l2; offset = 0 - offset;
      sign = cells[at]; top = cells[at + 1]; l0 = cells[at + 2]; l1 = cells[at + 3]; l2 = cells[at + 4]; l3 = cells[at + 5];
    }
    const bias = (way + 1) >> 1;
    const third = (l2 + imul(way, offset === 0 ? s2 : offset === 1 ? s1 : offset === 2 ? s0 : 0) - imul(bias, base)) | 0;
    const second = (l1 + imul(way, offset === 0 ? s1 : offset === 1 ? s0 : 0) + (third >> 31) + bias - imul(bias, base)) | 0;
    const first = (l0 + (offset === 0 ? imul(way, s0) : 0) + (second >> 31) + bias) | 0;
    if (first === 0) return index;
    if (first < base) put(cells, at, sign, top, first, lifted(second), lifted(third), l3);
    else put(cells, at, sign, top + 1, 1, first - base, lifted(second), l3 === 0 ? 0 : lifted(third));
  }
  return end;
}

/** A limb that may have had to borrow. */
function lifted(excess: number): number {
  return (excess + ((excess >> 31) & base)) | 0;
}

function put(cells: Int32Array, at: number, sign: number, top: number, l0: number, l1: number, l2: number, l3: number): void {
  cells[at] = sign;
  cells[at + 1] = top;
  cells[at + 2] = l0;
  cells[at + 3] = l1;
  cells[at + 4] = l2;
  cells[at + 5] = l3;
}
