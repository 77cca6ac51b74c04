import type { Ending } from './protocol';

export const exitStatus = {
  ended: 0,
  exception: 1,
  'out-of-memory': 1,
  rejected: 2,
  usage: 64,
  unreadable: 66,
  failed: 70,
  unwritable: 73,
  'timed-out': 124,
  stopped: 130,
} as const satisfies Record<Ending['kind'] | 'usage' | 'unwritable', number>;
