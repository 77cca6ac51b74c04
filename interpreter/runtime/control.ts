import { exceptionDetails } from '../../language/messages/exception-details';
import { stringConstant } from '../../language/source/string-constant';
import { raise } from './exception';
import { limits } from './limits';
import type { Site } from './site';

/** Thrown by STOP. */
export const stop = Symbol('STOP');

export const maxGosubDepth = limits.gosubDepth;

export function gosubOverflow(): never {
  raise(-101, exceptionDetails.gosubOverflow(maxGosubDepth));
}

export function noSuchBranch(index: number, count: number): never {
  raise(10001, exceptionDetails.noSuchBranch(index, count));
}

export function noSuchCase(site: Site, value: unknown): never {
  raise(10004, exceptionDetails.noSuchCase(showValue(site, value)));
}

/** A value as it would be written in a program. */
export function showValue(site: Site, value: unknown): string {
  return typeof value === 'string' ? stringConstant(value) : site.arithmetic.format(value);
}
