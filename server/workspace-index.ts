import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { readSourceFile } from '../disk/source-file';
import { SourceFile, type SourceText } from '../language/source/sources';
import type { LineParser } from '../language/syntax/line-parser';

/** A procedure or module that is defined somewhere in the workspace. Lines and columns count from 0. */
export interface Definition {
  readonly name: string;
  readonly key: string;
  readonly keyword: string;
  readonly isExternal: boolean;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

interface IndexedFile extends SourceText {
  readonly definitions: readonly Definition[];
  /** Whether it has no main program, and so can be MERGEd. */
  readonly isLibrary: boolean;
}

/** A workspace can be someone's whole home folder. */
const maxEntries = 20_000;

/** The BASIC files of the workspace, open or not. It is brought up to date when it is asked. */
export class WorkspaceIndex {
  folders: string[] = [];
  private known = new Map<string, { readonly stamp: string; readonly file: IndexedFile }>();

  constructor(private readonly parser: LineParser, private readonly openTexts: () => readonly SourceText[]) {}

  /** @param near A file whose own folder counts too, even outside the workspace. */
  files(near?: string): IndexedFile[] {
    const open = new Map(this.openTexts().map((source) => [source.path, source.text]));
    const nearby = near !== undefined && path.isAbsolute(near) ? basicFilesIn([path.dirname(near)], false) : [];
    const current: typeof this.known = new Map();
    for (const name of new Set([...open.keys(), ...nearby, ...basicFilesIn(this.folders, true)])) {
      const stamp = open.get(name) ?? String(statSync(name, { throwIfNoEntry: false })?.mtimeMs);
      const known = this.known.get(name);
      const reading = known?.stamp === stamp ? undefined : open.has(name) ? { text: stamp } : readSourceFile(name);
      if (!reading && known) current.set(name, known);
      else if (reading && 'text' in reading) current.set(name, { stamp, file: this.index({ path: name, text: reading.text }) });
    }
    this.known = current;
    return [...current.values()].map(({ file }) => file);
  }

  /** Lines stand alone, so just those that might be headings are parsed. */
  private index(source: SourceText): IndexedFile {
    const { lines } = new SourceFile(source.path, source.text, 0);
    const candidates = lines.flatMap((text, line) => (/^\s*\d*\s*(EXTERNAL|FUNCTION|SUB|PICTURE|DEF|MODULE|PARACT|END)\b/i.test(text) ? [line] : []));
    const statements = this.parser.parse(candidates.map((line) => lines[line])).map(({ statement }) => statement);
    const definitions = statements.flatMap((node, index): Definition[] => {
      if (node?.kind !== 'procedure' && node?.kind !== 'def' && node?.kind !== 'module' && node?.kind !== 'paract') return [];
      const { text: name, key, start: column } = node.name;
      const keyword = node.kind === 'procedure' ? node.type : node.kind.toUpperCase();
      return [{ name, key, keyword, isExternal: node.kind === 'procedure' && node.external, path: source.path, line: candidates[index], column }];
    });
    return { ...source, definitions, isLibrary: !statements.some((node) => node?.kind === 'paract' || (node?.kind === 'end' && node.what === '')) };
  }
}

function basicFilesIn(folders: readonly string[], descends: boolean): string[] {
  const found: string[] = [];
  const pending = [...folders];
  for (let seen = 0; pending.length > 0 && seen < maxEntries;) {
    const folder = pending.shift() as string;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        seen++;
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        if (entry.isDirectory() && descends) pending.push(path.join(folder, entry.name));
        else if (entry.isFile() && /\.(bas|lib)$/i.test(entry.name)) found.push(path.join(folder, entry.name));
      }
    } catch {
      // A folder that cannot be read has nothing to offer.
    }
  }
  return found;
}
