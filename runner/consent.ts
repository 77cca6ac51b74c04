import { type Permission, systemMessages } from '../language/messages/system';
import type { Text } from '../language/messages/text';

export type Policy = 'ask' | 'always' | 'never';
export type Policies = Readonly<Partial<Record<Permission, Policy>>>;

export interface ConsentQuestion {
  readonly kind: 'consent';
  readonly wish: Text;
  /** The file or the command. */
  readonly subject: string;
}

export type Verdict = 'allow' | 'allow-all' | 'refuse';

/** What the user has agreed to in this run. No question is asked twice. */
export class Consent {
  private readonly policies: Partial<Record<Permission, Policy>>;
  private readonly answers = new Map<string, boolean>();

  constructor(policies: Policies, private readonly ask: (question: ConsentQuestion) => Verdict) {
    this.policies = { ...policies };
  }

  isGiven(action: 'write' | 'remove' | 'execute', subject: string): boolean {
    const permission = action === 'execute' ? action : 'write';
    const policy = this.policies[permission] ?? 'ask';
    if (policy !== 'ask') return policy === 'always';
    const key = `${action} ${subject}`;
    if (!this.answers.has(key)) {
      const verdict = this.ask({ kind: 'consent', wish: systemMessages.wantsTo(action), subject: visible(subject) });
      if (verdict === 'allow-all') this.policies[permission] = 'always';
      this.answers.set(key, verdict !== 'refuse');
    }
    return this.answers.get(key) as boolean;
  }
}

/** A name must not be able to redraw or reorder the question that shows it. */
function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`);
}
