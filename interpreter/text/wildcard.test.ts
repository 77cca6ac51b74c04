import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fitsWildcard } from './wildcard';

describe('a wildcard', () => {
  it('matches what the regular expression matches', () => {
    const textOf = (characters: string) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });
    fc.assert(fc.property(textOf('aAb𠮷'), textOf('aB𠮷**?'), (name, pattern) =>
      fitsWildcard(name, pattern) === new RegExp(`^${pattern.replaceAll('*', '.*').replaceAll('?', '.')}$`, 'iu').test(name)), { seed: 1, numRuns: 2000 });
  });

  it('is not lost among many stars', () => assert.equal(fitsWildcard('a'.repeat(200), `${'*a'.repeat(50)}b`), false));
});
