import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../scripts/paths';

export interface Block {
  /** The word after the opening fence. */
  readonly kind: string;
  readonly text: string;
  readonly line: number;
}

export const docs = readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`);
export const pages = ['README.md', 'README.ja.md', 'CONTRIBUTING.md', 'grammar/README.md', 'media/overview.md', ...docs];

const fenced = /^ *(`{3,})(\w*)\n([^]*?)^ *\1$/gm;

export const textOf = (page: string): string => readFileSync(path.join(root, page), 'utf8');
export const proseOf = (page: string): string => textOf(page).replace(fenced, '');

export function blocksOf(page: string): Block[] {
  const whole = textOf(page);
  return [...whole.matchAll(fenced)].map(({ 2: kind, 3: text, index }) => ({ kind, text, line: whole.slice(0, index).split('\n').length }));
}

export const samplesOf = (page: string, kind: string): string[] => blocksOf(page).filter((block) => block.kind === kind).map(({ text }) => text);
