import type { Entry } from './entry';

export const graphicsEntries: readonly Entry[] = [];
