import path from 'node:path';
import type { Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { loadParser } from '../disk/parser';
import { Workspace } from '../server/workspace';
import { folderWith } from './command-line';

const parser = loadParser();
const unmarked = (marked: string) => marked.replace(/[‸«»]/g, '');
let emptyFolder: string | undefined;

/** Opens a program in which ‸ marks the cursor. « and » mark what a test expects, and are left out of the text. */
export async function openMarked(marked: string, files?: Record<string, string>, name = 'main.bas') {
  const folder = files ? folderWith({ ...files, [name]: unmarked(marked) }) : (emptyFolder ??= folderWith({}));
  const uri = URI.file(path.join(folder, name)).toString();
  const text = TextDocument.create(uri, 'fullbasic', 1, unmarked(marked));
  const workspace = new Workspace(await parser, { get: (wanted) => (wanted === uri ? text : undefined), all: () => [text] });
  workspace.index.folders = [folder];
  return {
    workspace,
    document: workspace.document(uri)!,
    position: text.positionAt(marked.replace(/[«»]/g, '').indexOf('‸')),
    whole: { start: text.positionAt(0), end: text.positionAt(Infinity) },
    /** The text that `mark` should give. */
    expected: marked.replace('‸', ''),
    mark: (ranges: readonly Range[]) => TextDocument.applyEdits(text, ranges.map((range) => ({ range, newText: `«${text.getText(range)}»` }))),
    apply: (edits: TextEdit[]) => TextDocument.applyEdits(text, edits),
    textIn: (range: Range) => text.getText(range),
    nameOf: (other: string) => path.relative(folder, URI.parse(other).fsPath).replaceAll(path.sep, '/'),
  };
}
