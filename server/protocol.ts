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

/** Each takes a document's URI as its first argument, applies its edit, and returns a `CommandResult`. */
export const commandIds = {
  convertToJis: 'fullbasic.convertToJis',
  renumber: 'fullbasic.renumber',
  addLineNumbers: 'fullbasic.addLineNumbers',
  removeLineNumbers: 'fullbasic.removeLineNumbers',
  fixAll: 'fullbasic.fixAll',
} as const;

export interface CommandResult {
  readonly message?: string;
  readonly isWarning?: boolean;
  /** What Convert to JIS could not change, a line each. */
  readonly remaining?: readonly string[];
}
