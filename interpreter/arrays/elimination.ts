import type { Arithmetic, Storage } from '../numbers/arithmetic';

// Gauss-Jordan elimination on the first pivot that is not zero, as Decimal BASIC does it, so that the digits agree.

type Rows = unknown[][];

function rowsOf(data: Storage<unknown>, order: number): Rows {
  return Array.from({ length: order }, (_, row) => Array.from({ length: order }, (__, column) => data[row * order + column]));
}

function findPivot(arithmetic: Arithmetic, rows: Rows, column: number): number {
  return rows.findIndex((row, index) => index >= column && !arithmetic.isZero(row[column]));
}

function subtractRow(arithmetic: Arithmetic, row: unknown[], factor: unknown, pivotRow: readonly unknown[], from: number): void {
  for (let column = from; column < row.length; column++) row[column] = arithmetic.eliminate(row[column], factor, pivotRow[column]);
}

export function determinant(arithmetic: Arithmetic, data: Storage<unknown>, order: number): unknown {
  const rows = rowsOf(data, order);
  let product: unknown = arithmetic.one;
  for (let column = 0; column < order; column++) {
    const found = findPivot(arithmetic, rows, column);
    if (found < 0) return arithmetic.zero;
    [rows[column], rows[found]] = [rows[found], rows[column]];
    const pivot = rows[column][column];
    product = arithmetic.multiply(product, found === column ? pivot : arithmetic.subtract(arithmetic.zero, pivot));
    const pivotRow = rows[column].map((entry) => arithmetic.divide(entry, pivot));
    for (const row of rows.slice(column + 1)) {
      if (!arithmetic.isZero(row[column])) subtractRow(arithmetic, row, row[column], pivotRow, column + 1);
    }
  }
  return product;
}

/** The rows of the inverse, unrounded, unless the matrix is singular. */
export function inverse(arithmetic: Arithmetic, data: Storage<unknown>, order: number): Rows | undefined {
  const rows = rowsOf(data, order).map((row, index) => [...row, ...row.map((_, column) => (column === index ? arithmetic.one : arithmetic.zero))]);
  for (let column = 0; column < order; column++) {
    const found = findPivot(arithmetic, rows, column);
    if (found < 0) return undefined;
    const pivot = rows[found][column];
    const pivotRow = rows[found].map((entry) => arithmetic.divide(entry, pivot));
    [rows[found], rows[column]] = [rows[column], pivotRow];
    for (const row of rows) {
      if (row !== pivotRow && !arithmetic.isZero(row[column])) subtractRow(arithmetic, row, row[column], pivotRow, column + 1);
    }
  }
  return rows.map((row) => row.slice(order));
}
