import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { arithmeticNames, dialectNames } from '../../language/dialect';
import { fixtures, mutate, mutations, samples } from '../sample-programs';

const folder = path.join(__dirname, '../../examples');
const examples = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.bas')).sort().map((name) => readFileSync(path.join(folder, name), 'utf8'));
const originals = fc.oneof(
  fc.constantFrom(...fixtures.map(({ code }) => code), ...examples),
  fc.constantFrom(...samples.map(({ code }) => code)),
);

/** Puts one piece of a text in the place of another. This mostly keeps a program valid, so it reaches the compiler. */
function transplant(text: string, pattern: RegExp, from: number, to: number, donor = text) {
  const [offered, places] = [donor.match(pattern) ?? [], [...text.matchAll(pattern)]];
  if (offered.length === 0 || places.length === 0) return text;
  const { index, 0: old } = places[to % places.length];
  return text.slice(0, index) + offered[from % offered.length] + text.slice(index + old.length);
}

const pieces = [/.+/g, /\b[a-z]\w*\$?/g, /\b[A-Z]+\$?/g, /\b\d+\b/g, /\([^()]*\)/g, /[-+*/^&<>=]/g];
const extremes = '0 1 2 99999 2147483648 99999999999999999999';

const changes = fc.oneof(
  mutations.map((mutation) => (text: string) => mutate(text, mutation)),
  fc.tuple(fc.constantFrom(...pieces), fc.nat(), fc.nat(), fc.option(originals, { freq: 2, nil: undefined }))
    .map(([pattern, from, to, donor]) => (text: string) => transplant(text, pattern, from, to, donor)),
  fc.tuple(fc.nat(), fc.nat()).map(([from, to]) => (text: string) => transplant(text, /\b\d+\b/g, from, to, extremes)),
);

export const fuzzCases = fc.record({
  text: fc.tuple(originals, fc.array(changes, { minLength: 1, maxLength: 4 }))
    .map(([original, chosen]) => chosen.reduce((text, change) => change(text), original)),
  dialect: fc.constantFrom(...dialectNames, 'decimal', 'decimal', 'decimal', 'decimal'),
  arithmetic: fc.constantFrom(...arithmeticNames, 'decimal'),
  debug: fc.boolean(),
});
