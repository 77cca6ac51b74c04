import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const grammarFolder = path.join(__dirname, '../grammar');
export const hashFile = path.join(grammarFolder, 'generated.sha256');

/** Covers the grammar's sources and what is generated from them, so a change to either side shows. */
export function grammarHash(): string {
  const rules = readdirSync(path.join(grammarFolder, 'rules')).sort().map((name) => `rules/${name}`);
  const files = ['grammar.js', ...rules, 'src/scanner.c', 'src/parser.c', 'src/node-types.json', 'tree-sitter-fullbasic.wasm'];
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(path.join(grammarFolder, file)));
  return `${hash.digest('hex')}\n`;
}
