import assert from 'node:assert/strict';
import { folderWith, fullbasic } from '../command-line';

type Case = readonly [what: string, program: () => string | Uint8Array, status: number, message: RegExp, args?: string[]];

const cases: Case[] = [
  ['DIM a(1E9,1E9)', () => 'DIM a(1E9,1E9)', 1, /exception -103: .*limit is 500000000/],
  ['too many fractions', () => 'OPTION ARITHMETIC RATIONAL\nDIM a(100000000)', 1, /exception -103: .*limit is 30000000/],
  ['a string that doubles for ever', () => 'LET s$ = "x"\nDO\nLET s$ = s$ & s$\nLOOP', 1, /exception 1051/],
  ['endless GOSUB', () => '10 GOSUB 10', 1, /exception -101/],
  ['a picture that draws itself', () => 'PICTURE p\nDRAW p WITH SCALE(.5)\nEND PICTURE\nDRAW p', 1, /exception -101/],
  ['recursion beyond --stack', () => 'SUB s(n)\nIF n > 0 THEN CALL s(n - 1)\nEND SUB\nCALL s(200000)', 1, /exception -101/, ['--stack', '4']],
  ['arrays beyond --memory', () => 'CALL s\nEND\nEXTERNAL SUB s\nDIM a(1000000)\nMAT a = CON\nCALL s\nEND SUB', 1, /out of memory \(300 MB\)/, ['--memory', '300']],
  ['a huge bitmap', () => 'SET BITMAP SIZE 100000, 100000', 1, /exception 9050: .*16384/],
  ['a 50 MB source', () => 'PRINT 1\n'.repeat(6_600_000), 66, /larger than the 20 MB/],
  ['a source too dense to check', () => '?\n'.repeat(1_600_000), 2, /too-deep: .*3000000 words and symbols/],
  ['an endless line', () => `DATA 1${',1'.repeat(600_000)}`, 2, /too-deep: .*1000000 characters/],
  ['a binary file', () => Uint8Array.from({ length: 100_000 }, (_, index) => (index * index) % 251), 66, /not a text file/],
  ['100,000 nested parentheses', () => `PRINT ${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 2, /too-deep: .*1000 deep/],
  ['100,000 nested loops', () => 'DO\n'.repeat(100_000) + 'LOOP\n'.repeat(100_000), 2, /too-deep: .*250 deep/],
  ['a thousand errors', () => 'PRINT (\n'.repeat(1000), 2, /\(and 900 more errors\)\n$/],
  ['a name that no file can have', () => 'OPEN #1: NAME "a" & CHR$(0)', 1, /exception 7101: .*no name may have/],
];

describe('a limit', () => {
  for (const [what, program, status, message, args = []] of cases) {
    it(`stops ${what} with a message`, () => {
      const result = fullbasic(['run', 'p.bas', ...args], folderWith({ 'p.bas': program() }));
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    });
  }

  it('is not met just below it', () => {
    const program = `${'DO\n'.repeat(250)}PRINT ${'('.repeat(990)}1${')'.repeat(990)}\nSTOP\n${'LOOP\n'.repeat(250)}`;
    assert.equal(fullbasic(['run', 'p.bas'], folderWith({ 'p.bas': program })).stdout, ' 1 \n');
  });

  it('is not needed for a MERGE cycle, since each file is read once', () => {
    const folder = folderWith({ 'p.bas': 'CALL b\nEND\nMERGE "a.lib"', 'a.lib': 'MERGE "b.lib"', 'b.lib': 'MERGE "A.LIB"\nMERGE "p.bas"\nEXTERNAL SUB b\nPRINT "once"\nEND SUB' });
    assert.equal(fullbasic(['run', 'p.bas'], folder).stdout, 'once\n');
  });
});
