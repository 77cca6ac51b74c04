import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runs } from '../../test/numbers/arbitraries';
import { outputOf } from '../../test/run-basic';
import { admit } from './characters';
import { Pieces } from './pieces';

const texts = fc.tuple(fc.constantFrom('', 'x', 'ab字', '𠮷', 'y𠮷z'), fc.constantFrom(1, 1, 1, 50, 3000)).map(([text, count]) => admit(text.repeat(count)));
const step = fc.record({
  action: fc.constantFrom('substring', 'splice', 'splice', 'append', 'append', 'other'),
  place: fc.integer({ min: -5, max: 105 }),
  width: fc.constantFrom(-3, 0, 1, 1, 1, 7, 300, 5000),
  text: texts,
});

describe('a long string that is kept in pieces', function () {
  this.timeout(0);

  it('acts as an array of its characters does', () => {
    fc.assert(fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), (steps) => {
      const pieces = new Pieces();
      let value = Array.from({ length: 3000 }, (_, index) => index).join('');
      let model = [...value];
      for (const { action, place, width, text } of steps) {
        const from = Math.round((model.length * place) / 100);
        const to = from + width - 1;
        const start = Math.max(from - 1, 0);
        const end = Math.max(to, start);
        if (action === 'substring') assert.ok(pieces.substring(value, from, to) === model.slice(start, end).join(''));
        if (action === 'other') assert.ok(pieces.substring(text, 2, 2) === ([...text][1] ?? ''));
        if (action === 'splice') [value, model] = [pieces.splice(text, value, from, to), [...model.slice(0, start), ...text, ...model.slice(end)]];
        if (action === 'append') [value, model] = [pieces.append(value, text), [...model, ...text]];
        assert.equal(pieces.lengthOf(value), model.length);
      }
      assert.ok(value === model.join(''));
    }), runs(25));
  });

  it('sieves, and leaves an earlier copy alone', async () => {
    const program = [
      'LET s$ = REPEAT$("素", 10000)', 'LET before$ = s$', 'FOR i = 2 TO LEN(s$)', 'IF s$(i:i) = "素" THEN', 'LET n = n + 1',
      'FOR j = 2 * i TO LEN(s$) STEP i', 'LET s$(j:j) = "-"', 'NEXT j', 'END IF', 'NEXT i', 'PRINT n; s$(9972:9974); POS(before$, "-")', 'END',
    ];
    assert.equal(await outputOf(program.join('\n')), ' 1229 -素- 0 \n');
  });

  it('appends several parts in their order, to the value that it had before them', async () => {
    const program = ['FUNCTION f$', 'LET s$ = "lost"', 'LET f$ = "c"', 'END FUNCTION', 'LET s$ = "a"', 'LET s$ = s$ & "b" & f$ & "d"', 'PRINT s$(1:9)', 'END'];
    assert.equal(await outputOf(program.join('\n')), 'abcd\n');
  });
});
