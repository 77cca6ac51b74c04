/** Past one of these comes a BASIC exception, before Node itself would give up. */
export const limits = {
  arrayElements: 500_000_000,
  objectArrayElements: 30_000_000,
  stringLength: 250_000_000,
  gosubDepth: 10_000_000,
  pictureDepth: 100_000,
  channelNumber: 9999,
} as const;
