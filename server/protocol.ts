import type { ArithmeticName, DialectName } from '../language/dialect';

// What this server says beyond LSP.

/** Sent with each file's diagnostics. */
export const statusNotification = 'fullbasic/status';

export interface FileStatus {
  readonly uri: string;
  readonly dialect: DialectName;
  readonly arithmetic: ArithmeticName;
  /** The number of places that are not standard. */
  readonly deviations: number;
}
