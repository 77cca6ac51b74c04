import type { RuleClass, Severity } from './dialect';
import type { Text } from './messages/text';
import type { Location } from './source/sources';
import type { Span } from './source/span';

/** A breach of one rule. The codes are part of the public interface and never change. */
export interface Problem {
  readonly code: string;
  readonly ruleClass: RuleClass;
  readonly message: Text;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** A mechanical way to put a problem right. */
export interface Fix {
  readonly title: Text;
  readonly edits: readonly Edit[];
}

export interface Diagnostic extends Problem, Location {
  readonly severity: Severity;
  readonly span: Span;
  readonly fix?: () => Fix | undefined;
}
