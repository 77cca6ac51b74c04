import type { Connection } from 'vscode-languageserver';
import { diagnostics } from './features/diagnostics';
import { statusNotification } from './protocol';
import type { Workspace } from './workspace';

/** Sends diagnostics for the files that have changed, once the edits that are waiting have been applied. */
export class Publisher {
  private readonly waiting = new Set<string>();

  constructor(
    private readonly connection: Connection, private readonly workspace: Workspace,
    private readonly versionOf: (uri: string) => number | undefined, private readonly onFault: (error: unknown) => void,
  ) {}

  schedule(uris: readonly string[]): void {
    if (this.waiting.size === 0) setImmediate(() => setImmediate(() => this.publish()));
    for (const uri of uris) this.waiting.add(uri);
  }

  private publish(): void {
    for (const uri of this.waiting) {
      this.waiting.delete(uri);
      try {
        const document = this.workspace.document(uri);
        if (!document) continue;
        const { dialect, deviations, program } = document.analysis;
        void this.connection.sendDiagnostics({ uri, version: this.versionOf(uri), diagnostics: diagnostics(document) });
        const { arithmetic } = program.main.unit.options;
        void this.connection.sendNotification(statusNotification, { uri, dialect: dialect.name, arithmetic, deviations });
      } catch (error) {
        this.onFault(error);
      }
    }
  }
}
