import type { ExceptionReport } from '../interpreter/runtime/report';
import type { Text } from '../language/messages/text';
import type { QuotedDiagnostic } from '../runner/reports';

/** Thrown by Ctrl-C, out of whatever is waiting or running. */
export const interruption = Symbol('Ctrl-C');
/** Thrown likewise by Ctrl-D on an empty line. */
export const departure = Symbol('Ctrl-D');

/** The user, as a session sees them. */
export interface Console {
  /** Whether there is a person to ask questions of. */
  readonly interactive: boolean;
  /** Gives nothing when the input has ended. */
  ask(prompt: string): string | undefined;
  confirm(question: Text): boolean;
  write(text: string): void;
  tell(message: Text): void;
  showDiagnostics(diagnostics: readonly QuotedDiagnostic[]): void;
  showException(report: ExceptionReport): void;
  poll(): void;
}
