import type { Entry } from './entry';

export const mathEntries: readonly Entry[] = [];
