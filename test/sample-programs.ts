import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { entries } from '../language/catalogue/catalogue';

const folder = path.join(__dirname, '../test-fixtures/programs');
const names = readdirSync(folder);
const read = (name: string) => (names.includes(name) ? readFileSync(path.join(folder, name), 'utf8') : undefined);

/** Each prints the .out file beside it, given the .in file if there is one. */
export const fixtures = names.filter((name) => name.endsWith('.bas')).map((name) =>
  ({ name, code: read(name)!, input: read(name.replace(/bas$/, 'in')), output: read(name.replace(/bas$/, 'out'))! }));

/** Every program of the project's own that runs quickly. */
export const samples: { name: string; code: string; input?: string; files?: Record<string, string> }[] =
  [...fixtures, ...entries.map(({ name, example }) => ({ name, ...example }))];

const pieces = [
  '', '', '\n', ' ', '(', ')', ',', ';', ':', '"', '&', '#', '$', '.', '=', '-', '*', '?', '[', '0', '1E999', '（', '𠮷', '\r', '\t', '!', ' TO ',
  ' THEN ', ' ELSE ', '__proto__', '`${x}`', '</script>', 'END', 'ZER', 'PI',
];
const lines = samples.flatMap(({ code }) => code.split('\n'));

/** Replaces a few characters, at a position that is taken modulo the length. */
export const mutations = fc.record({
  at: fc.nat(10_000),
  cut: fc.oneof(fc.nat(2), fc.nat(25)),
  text: fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...pieces), fc.constantFrom(...lines).map((line) => `\n${line}\n`),
    fc.constantFrom(...lines.flatMap((line) => line.split(/\b/)))),
});

export function mutate(code: string, { at, cut, text }: { at: number; cut: number; text: string }) {
  const start = at % (code.length + 1);
  return code.slice(0, start) + text + code.slice(start + cut);
}

export const mutatedPrograms = fc
  .tuple(fc.oneof(fc.constantFrom(...fixtures), fc.constantFrom(...samples)), fc.array(mutations, { minLength: 1, maxLength: 3 }))
  .map(([{ code }, changes]) => changes.reduce(mutate, code));

/** How many cases a property runs. PROPERTY_RUNS asks for a long run. */
export const runs = (usual: number) => Number(process.env.PROPERTY_RUNS ?? usual);
