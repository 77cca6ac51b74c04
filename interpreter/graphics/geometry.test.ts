import assert from 'node:assert/strict';
import fc from 'fast-check';
import { draw, small } from '../../test/drawing';

/** Compares the bottom left corner of the small bitmap with rows of letters. All else must be white. */
function looks(title: string, code: string, expected: string): void {
  it(title, async () => {
    const { rows, exceptions } = await draw(`${small}\n${code}`);
    const corner = expected.split(' ').map((row) => row.padEnd(11, '.'));
    assert.deepEqual(exceptions, []);
    assert.deepEqual(rows(), [...Array(11 - corner.length).fill('.'.repeat(11)), ...corner]);
  });
}

const pixelsOf = async (code: string) => (await draw(code)).rows().join('\n');

describe('points and lines', () => {
  looks('put the edges of the window on the outer pixels', 'PLOT POINTS: 0,0; 10,0; 1.49,1.51; 11,0; -1,0', '.# . #.........#');
  looks('follow a reversed window', 'SET WINDOW 10, 0, 10, 0\nPLOT POINTS: 9, 10', '.#');
  looks('are asterisks in style 3', 'SET POINT STYLE 3\nPLOT POINTS: 2, 2', '..# #.#.# .### #.#.# ..#');
  looks('include both ends', 'PLOT LINES: 0,0; 6,2', '.....## ..### ##');
  looks('go on after a semicolon, and not without one', 'PLOT 0,0;\nPLOT 2,0\nPLOT 4,0;\nPLOT 5,0;\nPLOT\nPLOT 7,0;', '###.##');
  looks('are ended by other drawing', 'PLOT 0,0;\nPLOT POINTS: 2,1\nPLOT 4,0; 5,0', '..# ....##');
  looks('go on past other drawing when immortal', 'SET BEAM MODE "IMMORTAL"\nPLOT 0,0;\nPLOT POINTS: 2,1\nPLOT 4,0', '..# #####');
  looks('keep their dashes over short steps', 'SET LINE STYLE 2\nFOR x = 0 TO 10 STEP .25\nPLOT x, 0;\nNEXT x', '####..####');
  looks('have a width', 'SET LINE WIDTH 3\nPLOT LINES: 2,2; 5,2', '.###### .###### .###### .');
  looks('have an even width', 'SET LINE WIDTH 2\nPLOT LINES: 1,0; 1,1', '## ## ##');
  looks('reach a point 1E90 away', 'PLOT LINES: 8,0; 1E90,0\nPLOT LINES: 0,1; -1E90,-1E90', '# ........###');
  looks(
    'are clipped to the viewport',
    'SET VIEWPORT .2, .6, 0, 1\nPLOT LINES: -20,1; 20,1\nSET CLIP "OFF"\nPLOT -20,0; 30,0',
    '..##### ###########',
  );
  looks('are clipped to the device window', 'SET DEVICE WINDOW 0, 1, 0, .2\nSET CLIP "OFF"\nPLOT LINES: 0,0; 0,10', '# # #');
  looks('come from arrays', 'DIM x(3), y(3)\nDATA 0,2,2, 0,0,9\nMAT READ x, y\nMAT PLOT LINES, LIMIT 2: x, y', '###');

  it('pass through the origin with both ends far away', async () => {
    const window = 'SET BITMAP SIZE 21, 21\nSET WINDOW -3, 7, -5, 5\n';
    assert.equal(await pixelsOf(`${window}PLOT LINES: -1E90,-1E90; 1E90,1E90`), await pixelsOf(`${window}PLOT LINES: -9,-9; 9,9`));
  });

  it('are erased by drawing them backwards in white, or again with NOTXOR', () => {
    const coordinate = fc.integer({ min: -20, max: 30 });
    return fc.assert(
      fc.asyncProperty(fc.tuple(coordinate, coordinate, coordinate, coordinate), fc.nat(3), async ([a, b, c, d], width) => {
        const line = `PLOT LINES: ${a},${b}; ${c},${d}`;
        assert.doesNotMatch(await pixelsOf(`${small}\n${line}\nSET LINE COLOR 0\nPLOT LINES: ${c},${d}; ${a},${b}`), /#/);
        assert.doesNotMatch(await pixelsOf(`${small}\nSET LINE WIDTH ${width + 1}\nSET DRAW MODE NOTXOR\n${line}\n${line}`), /#/);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('areas', () => {
  looks('include their outline', 'PLOT AREA: 0,0; 3,0; 0,3', '# ## ### ####');
  looks('can be hollow', 'SET AREA STYLE "hollow"\nPLOT AREA: 0,0; 3,0; 3,2; 0,2', '#### #..# ####');
  looks(
    'are filled by the even-odd rule',
    'PLOT AREA: 0,0; 6,0; 6,4; 0,4; 0,0; 1,1; 5,1; 5,3; 1,3; 1,1',
    '####### ####### ##...## ####### #######',
  );
  looks('may be vast', 'PLOT AREA: -1E90,1; 1E90,1; 0,-1E90', '########### ###########');
  looks(
    'invert each pixel once with NOTXOR',
    'PLOT POINTS: 1,1\nSET DRAW MODE NOTXOR\nPLOT AREA: 0,0; 2,0; 2,2; 0,2',
    '### #.# ###',
  );
  looks(
    'mix by MASK and MERGE',
    'SET COLOR 6\nPLOT 0,0; 1,0\nSET DRAW MODE MASK\nSET COLOR 5\nPLOT 0,0\nSET DRAW MODE MERGE\nPLOT 1,0',
    'G.',
  );
  looks('come from cells', 'DIM c(2,2)\nDATA 1,2,3,4\nMAT READ c\nMAT PLOT CELLS, IN 0,0; 3,3: c', 'BBRR BBRR ##GG ##GG');
  looks('come from turned cells', 'DIM c(2,1)\nDATA 3,4\nMAT READ c\nPICTURE p\nMAT PLOT CELLS, IN 0,0; 3,1: c\nEND PICTURE\n' +
    'DRAW p WITH ROTATE(PI/2) * SHIFT(1,0)', 'RR RR GG GG');
  const fence = 'PLOT LINES: 0,3; 3,0\nSET POINT COLOR 2\nPLOT POINTS: 1,0\nSET AREA COLOR 4';
  looks('flood one colour, without leaking through a slanted line', `${fence}\nFLOOD 0,0`, '# R# RR# RB.#');
  looks('paint up to the line colour', `${fence}\nPAINT 0,0`, '# R# RR# RRR#');

  it('stay inside any ellipse when flooded', () => {
    const [radius, turn] = [fc.integer({ min: 40, max: 450 }), fc.nat(314)];
    return fc.assert(fc.asyncProperty(radius, radius, turn, async (a, b, angle) => {
      const { values } = await draw(`SET BITMAP SIZE 201, 201
        DRAW CIRCLE WITH SCALE(${a / 1000}, ${b / 1000}) * ROTATE(${angle / 100}) * SHIFT(.501, .502)
        FLOOD .5, .5
        ASK PIXEL VALUE (.5, .5) inside
        ASK PIXEL VALUE (0, 0) outside
        PRINT inside; outside`);
      assert.deepEqual(values, ['1', '0']);
    }), { seed: 1, numRuns: 50 });
  });

  it('make a disk that is round', async () => {
    const { rows } = await draw('SET BITMAP SIZE 201, 201\nSET WINDOW -100, 100, -100, 100\nDRAW DISK WITH SCALE(90)');
    rows().forEach((row, y) => [...row].forEach((pixel, x) => {
      const beyond = Math.hypot(x - 100, y - 100) - 90;
      assert.ok(pixel === '#' ? beyond < 0.75 : beyond > -0.1, `${x},${y}`);
    }));
  });
});

describe('pictures', () => {
  const mark = 'PICTURE mark\nPLOT POINTS: 1,0\nEND PICTURE';
  looks(
    'apply the leftmost transform first',
    `${mark}\nDRAW mark WITH SCALE(2) * SHIFT(1,0)\nDRAW mark WITH SHIFT(1,1) * SCALE(2)`,
    '....# . ...#',
  );
  looks(
    'apply the inner DRAW first',
    `${mark}\nPICTURE outer\nDRAW mark WITH SHIFT(1,0)\nEND PICTURE\nDRAW outer WITH ROTATE(PI/2)`,
    '# . .',
  );
  looks('shear', 'OPTION ANGLE DEGREES\nPICTURE p\nPLOT 0,0; 0,2\nEND PICTURE\nDRAW p WITH SHEAR(45)', '..# .# #');
  looks('leave GRAPH where it is', 'PICTURE p\nGRAPH POINTS: 0,0\nPLOT POINTS: 0,0\nEND PICTURE\nDRAW p WITH SHIFT(2,0)', '#.#');
  looks('divide by the fourth component', `DIM m(4,4)\nMAT m = IDN\nLET m(1,4) = -.75\n${mark}\nDRAW mark WITH m`, '....#');
  looks('drop their transform when an exception leaves them',
    'PICTURE p\nCAUSE EXCEPTION 1\nEND PICTURE\nWHEN EXCEPTION IN\nDRAW p WITH SHIFT(5,5)\nUSE\nEND WHEN\nPLOT POINTS: 0,0', '#');

  it('take complex numbers', async () => {
    const code = `OPTION ARITHMETIC COMPLEX\n${small}\nLET i = SQR(-1)\n${mark}\nDRAW mark WITH SCALE(2*i) * SHIFT(1+i)\nPLOT POINTS: 2+i`;
    assert.equal(await pixelsOf(code), await pixelsOf(`${small}\nPLOT POINTS: 1,3; 2,1`));
  });

  it('draw a grid of dotted lines with solid axes', async () => {
    const rows = (await draw('SET BITMAP SIZE 11, 11\nSET WINDOW -1, 9, -1, 9\nDRAW GRID0(20, 5)')).rows();
    assert.deepEqual([rows[0], rows[4], rows[9]], ['.-.........', '--.-..-..-.', '-----------']);
  });
});

describe('text', () => {
  async function inkOf(settings: string, text = 'HH') {
    const rows = (
      await draw(
        `SET BITMAP SIZE 201,201\nSET WINDOW -100,100,-100,100\nSET TEXT HEIGHT 40\n${settings}\nPLOT TEXT, AT 0,0: "${text}"`,
      )
    ).rows();
    const inked = rows.flatMap((row, y) => [...row.matchAll(/#/g)].map(({ index }) => [index - 100, 100 - y]));
    return [0, 1].flatMap((axis) => [Math.min, Math.max].map((extreme) => extreme(...inked.map((point) => point[axis]))));
  }
  const near = (actual: number[], expected: number[]) =>
    assert.ok(
      actual.every((edge, side) => Math.abs(edge - expected[side]) <= 4),
      `${actual}`,
    );

  it('has capitals as high as TEXT HEIGHT', async () => near(await inkOf('SET TEXT JUSTIFY "LEFT", "BASE"'), [0, 50, 0, 40]));
  it('is justified', async () => near(await inkOf('SET TEXT JUSTIFY "RIGHT", "CAP"'), [-50, 0, -40, 0]));
  it('turns', async () => near(await inkOf('SET TEXT JUSTIFY "LEFT", "BASE"\nSET TEXT ANGLE PI/2'), [-40, 0, 0, 50]));
  it('has kanji of twice the width', async () => near(await inkOf('SET TEXT JUSTIFY "CENTER", "HALF"', '図図'), [-45, 45, -22, 22]));

  it('leaves no fringe when it is erased', async () => {
    const text = 'PLOT TEXT, AT .1,.1: "桜g"';
    assert.doesNotMatch(await pixelsOf(`SET BITMAP SIZE 41,41\n${text}\nSET TEXT COLOR 0\n${text}`), /[^.\n]/);
  });

  it('may be of any size and anywhere', async () => {
    assert.deepEqual(
      (await draw(`${small}\nSET TEXT HEIGHT 1E90\nPLOT TEXT, AT 0,0: "A"\nPLOT TEXT, AT 1E90,0: "A"`)).exceptions,
      [],
    );
  });
});
