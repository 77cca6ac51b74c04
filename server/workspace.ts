import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { findLibrary } from '../disk/find-file';
import { readLibrary } from '../disk/source-file';
import { type AnalysisOptions, analyze } from '../language/analyze';
import { type ArithmeticName, type DialectName, isArithmeticName, isDialectName } from '../language/dialect';
import type { Locale } from '../language/messages/text';
import type { SourceText } from '../language/source/sources';
import type { LineParser } from '../language/syntax/line-parser';
import { Document, pathOf } from './document';
import { WorkspaceIndex } from './workspace-index';

export interface Settings {
  readonly dialect?: DialectName;
  readonly arithmetic?: ArithmeticName;
}

/** Settings come from a file that the user edits, so they can be anything. */
export function readSettings(given: unknown): Settings {
  const { dialect, arithmetic } = (given ?? {}) as Record<string, unknown>;
  return { dialect: isDialectName(dialect) ? dialect : undefined, arithmetic: isArithmeticName(arithmetic) ? arithmetic : undefined };
}

/** The open files, each checked when it is first asked for after a change. */
export class Workspace {
  locale: Locale = 'en';
  private readonly settings = new Map<string, Settings>();
  private readonly checked = new Map<string, Document>();
  readonly index: WorkspaceIndex;

  constructor(private readonly parser: LineParser, private readonly open: Pick<TextDocuments<TextDocument>, 'get' | 'all'>) {
    this.index = new WorkspaceIndex(parser, () => open.all().map((document) => ({ path: pathOf(document.uri), text: document.getText() })));
  }

  document(uri: string): Document | undefined {
    const text = this.open.get(uri)?.getText();
    if (text === undefined) return undefined;
    let document = this.checked.get(uri);
    if (!document) this.checked.set(uri, document = this.check(uri, text));
    return document;
  }

  /** Checks a text as the file at `uri` would be checked. */
  check(uri: string, text: string, overrides: AnalysisOptions = {}): Document {
    const { dialect: defaultDialect, arithmetic } = this.settings.get(uri) ?? {};
    const options = { defaultDialect, arithmetic, readLibrary: this.readLibrary, ...overrides };
    return new Document(uri, analyze(this.parser, { path: pathOf(uri), text }, options), this.locale, (path) => this.uriOf(path));
  }

  /** A file of the workspace, whether it is open or not. */
  documentOf({ path, text }: SourceText): Document {
    return this.document(this.uriOf(path)) ?? this.check(this.uriOf(path), text);
  }

  /** An open file keeps the spelling that its client uses. */
  uriOf(path: string): string {
    return this.open.all().find(({ uri }) => pathOf(uri) === path)?.uri ?? URI.file(path).toString();
  }

  configure(uri: string, settings: Settings): void {
    this.settings.set(uri, settings);
    this.checked.delete(uri);
  }

  isConfigured(uri: string): boolean {
    return this.settings.has(uri);
  }

  /** Forgets what depended on a file, and returns the open files that this affects. */
  invalidate(uri: string): string[] {
    const path = pathOf(uri);
    const affected = this.open.all().map((open) => open.uri).filter((other) => {
      const analysis = this.checked.get(other)?.analysis;
      const lacksLibrary = analysis?.diagnostics.some(({ code }) => code === 'library-not-found');
      return other === uri || lacksLibrary || analysis?.sources.files.some((file) => file.path === path);
    });
    for (const stale of [uri, ...affected]) this.checked.delete(stale);
    if (!this.open.get(uri)) this.settings.delete(uri);
    return affected;
  }

  /** What is on the screen counts, saved or not. */
  readonly readLibrary = (name: string, fromPath: string): SourceText | undefined => {
    const path = findLibrary(name, fromPath);
    const text = path === undefined ? undefined : this.open.get(this.uriOf(path))?.getText();
    return path !== undefined && text !== undefined ? { path, text } : readLibrary(name, fromPath);
  };
}
