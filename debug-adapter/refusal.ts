import { debuggerMessages } from '../language/messages/debugger';
import type { Text } from '../language/messages/text';

/** A request cannot be met. */
export class Refusal {
  /** @param isAnnounced Whether the client should put it before the user, who would not see it otherwise. */
  constructor(readonly reason: Text | string, readonly isAnnounced = false) {}
}

/** What only a stopped program has. */
export function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Refusal(debuggerMessages.notStopped());
  return value;
}

export function granted<Value extends object>(answer: Value | { readonly problem: Text } | undefined): Value {
  const value = present(answer);
  if ('problem' in value) throw new Refusal(value.problem);
  return value;
}
