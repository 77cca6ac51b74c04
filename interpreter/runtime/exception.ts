import type { Text } from '../../language/messages/text';

/**
 * An exception of the BASIC program. It is no `Error`, because it has no use for a JavaScript stack trace and
 * programs may raise millions.
 */
export class BasicException {
  /** The site where it arose, then the site of each call that it has left. */
  readonly trail: number[] = [];
  /** How many calls it has left; the trail of a deep recursion is cut short. */
  callsLeft = 0;
  /** Its site in the routine that it is in now; unset between leaving one routine and being caught in the next. */
  site: number | undefined;
  /** What the handlers decided, if they met it before it was thrown. */
  resumption: number | undefined;

  /** @param detail A sentence with the offending values. Without one, the code's standard text is shown. */
  constructor(readonly code: number, readonly detail?: Text) {}
}

/** JavaScript's own stack has run out, so nothing much can be done where it is raised. */
export class StackOverflow extends BasicException {}

export function raise(code: number, detail?: Text): never {
  throw new BasicException(code, detail);
}
