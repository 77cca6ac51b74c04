import { exactDecimal } from '../../../numbers/decimal/calculator';
import type { Wide } from '../../../numbers/decimal/deferred';
import { fromDecimal } from '../../../numbers/decimal/stored';
import { numberCode } from '../../javascript';
import type { Code } from '../numeric-code';

/** A value that is already at hand. Its code has no effects, and may be repeated. */
export interface Leaf {
  readonly kind: 'leaf';
  readonly code: Code;
  /** `whole` is also stored, and below 1E15. `random` is RND before its rounding to 17 digits. */
  readonly form: 'stored' | 'whole' | 'wide' | 'random';
}

export interface Constant {
  readonly kind: 'constant';
  readonly value: Wide;
  /** Set if a variable could hold the value. */
  readonly stored: number | undefined;
}

/** Its name is one that `exactOperation` knows. */
export interface Branch {
  readonly kind: 'branch';
  readonly name: string;
  readonly parts: readonly Tree[];
}

/** A DECIMAL expression without effects, which can be evaluated once for each degree of care. */
export type Tree = Leaf | Constant | Branch;

export function constant(value: Wide): Constant {
  const stored = typeof value === 'number' ? value : fromDecimal(exactDecimal.exact(value));
  const fits = Math.abs(stored) <= exactDecimal.maxnum && exactDecimal.equals(stored, value);
  return { kind: 'constant', value, stored: fits ? stored + 0 : undefined };
}

export function branch(name: string, ...parts: Tree[]): Branch {
  return { kind: 'branch', name, parts };
}

export function plusHalf(tree: Tree): Branch {
  return branch('+', tree, constant(0.5));
}

/** The code of a tree that is in stored form as it stands. */
export function storedCode(tree: Tree): Code | undefined {
  if (tree.kind === 'constant') return tree.stored === undefined ? undefined : numberCode(tree.stored);
  return tree.kind === 'leaf' && (tree.form === 'stored' || tree.form === 'whole') ? tree.code : undefined;
}
