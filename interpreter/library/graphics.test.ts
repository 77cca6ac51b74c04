import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { encodeSvg } from '../../runner/image-files';
import { placeOfPixel } from '../../runner/memory-screen';
import { draw, small } from '../../test/drawing';

describe('graphics statements', () => {
  const cases: [code: string, exceptions: number[], output?: string][] = [
    ['SET WINDOW 1,1,0,1\nASK WINDOW a,b,c,d STATUS s\nPRINT a;b;s', [11051], '0 1 0'],
    [
      'SET VIEWPORT 1,0,0,1\nSET VIEWPORT 0,2,0,1\nSET DEVICE WINDOW -1,1,0,1\nSET DEVICE VIEWPORT 0,9,0,9',
      [11051, 11052, 11053, 11054],
    ],
    ['ASK DEVICE SIZE w,h,u$\nSET DEVICE VIEWPORT 0,w,0,h\nPRINT PIXELX(1)', [], '800'],
    ['SET CLIP "maybe"\nSET TEXT JUSTIFY "RIGHT","LOW"\nASK TEXT JUSTIFY h$,v$\nPRINT h$', [4101, 4102], 'LEFT'],
    ['SET POINT STYLE 1\nSET POINT STYLE 8\nASK POINT STYLE s\nPRINT s', [11056], '3'],
    ['SET LINE COLOR 4\nSET LINE COLOR 256\nASK LINE COLOR c\nPRINT c\nSET COLOR "puce"', [11085, 11085], '1'],
    ['SET COLOR MIX(2) 0,0,2\nSET TEXT HEIGHT 0\nASK COLOR MIX(999) r,g,b STATUS s\nPRINT s', [11088, 11073], '11086'],
    ['WHEN EXCEPTION IN\nSET LINE STYLE 0\nUSE\nPRINT EXTYPE\nEND WHEN', [], '11062'],
    ['PICTURE p\nSET WINDOW 0,1,0,1\nEND PICTURE\nDRAW p', [11004]],
    ['DIM m(3,3)\nDRAW CIRCLE WITH m', [6201]],
    ['DIM m(4,4)\nDRAW CIRCLE WITH m', [-3009]],
    ['DIM x(2), y(3)\nMAT PLOT POINTS: x, y', [6401]],
    ['DIM x(2)\nMAT PLOT POINTS, LIMIT 3: x, x', [6402]],
    ['DIM x(2)\nMAT PLOT AREA: x, x', [11100]],
    ['SET BITMAP SIZE 100000, 100000', [9050]],
    ['PRINT PIXELX(1E90)', [1003]],
    ['GLOAD "absent.png"', [9005]],
    ['GSAVE "a.xyz"', [9005]],
    ['GET POINT (2): x, y', [11140]],
    ['GET POINT, AT 5, 5: x, y', [11152]],
    ['LOCATE VALUE, RANGE 0 TO 1, AT 2: v', [11152]],
    ['SET COLOR MIX(0) 1,0,0\nPLOT POINTS: 0,0\nASK PIXEL VALUE(.5,.5) a\nCLEAR\nASK PIXEL VALUE(.5,.5) b\nPRINT a;b', [], '-1 0'],
    [
      'SET COLOR "赤"\nSET COLOR MODE "NATIVE"\nASK AREA COLOR a\nSET COLOR 197121\nDRAW DISK\nASK PIXEL VALUE(0,0) b\nPRINT a;b',
      [],
      '255 197121',
    ],
    ['SET BITMAP SIZE 641,401\nASK PIXEL SIZE(0,0;1,1) a,b\nASK PIXEL VALUE(2,0) c\nPRINT a;b;c', [], '641 401 -1'],
    ['DIM m(4,4)\nPICTURE p\nMAT m = TRANSFORM\nEND PICTURE\nDRAW p WITH SHIFT(1,2) * SCALE(3)\nPRINT m(4,1);m(4,2)', [], '3 6'],
  ];
  for (const [code, exceptions, output = ''] of cases) {
    it(code.replaceAll('\n', ' / '), async () => {
      const result = await draw(code);
      assert.deepEqual([result.exceptions, result.values.join(' ')], [exceptions, output]);
    });
  }

  it('undo the transform for GET and not for LOCATE', async () => {
    const code = 'PICTURE p\nGET POINT: a,b\nLOCATE POINT: c,d\nEND PICTURE\nDRAW p WITH SCALE(2) * SHIFT(1,0)\nPRINT a;b;c;d';
    assert.deepEqual((await draw(code, { input: '5,6\n5,6' })).values, ['2', '3', '5', '6']);
  });

  it('take any number of points, up to the capacity', async () => {
    const code = 'DIM m(3,2)\nMAT GET POINT: m(?,)\nPRINT SIZE(m,1); m(2,1)';
    assert.deepEqual((await draw(code, { input: '1,2\n3,4\n\n' })).values, ['2', '3']);
    assert.deepEqual((await draw(code, { input: '1,2\n'.repeat(4) })).exceptions, [5001]);
  });

  it('keep the range of a slider', async () => {
    const { values } = await draw('LOCATE VALUE(2), RANGE 10 TO 20: a\nLOCATE VALUE(2): b\nPRINT a;b', { input: '\n.5\n11' });
    assert.deepEqual(values, ['15', '11']);
  });

  it('remember the line that drew each pixel', async () => {
    const { picture } = await draw(`${small}\nPLOT 0,10; 2,10\nPLOT POINTS: 1,10`);
    assert.deepEqual([0, 1, 3].map((index) => placeOfPixel(picture, index, ['test.bas'])?.line), [4, 5, undefined]);
  });
});

describe('picture files', () => {
  const flag =
    'SET BITMAP SIZE 51,32\nSET COLOR 4\nPLOT AREA: 0,0; .5,0; .5,.5; 0,.5\nSET COLOR 2\nPLOT AREA: .5,.5; 1,.5; 1,1; .5,1';

  for (const name of ['a.png', 'a.BMP', 'a', 'a.tif']) {
    it(`keep every pixel in ${name}`, async () => {
      const loaded = await draw(`${flag}\nGSAVE "${name}"\nSET BITMAP SIZE 9,9\nGLOAD "${name}"`);
      assert.deepEqual(loaded.rows(), (await draw(flag)).rows());
    });
  }

  it('keep the colours in a JPEG', async () => {
    const { picture } = await draw(`${flag}\nGSAVE "a.jpg"\nCLEAR\nGLOAD "a.jpg"`);
    const [red, green, blue] = new Uint8Array(picture.pixels.buffer, 4 * (28 * 51 + 4));
    assert.ok(red > 240 && green < 16 && blue < 16);
  });

  it('are refused when damaged', async () => {
    const files = { 'a.png': Buffer.from('\x89PNG\r\n', 'latin1'), 'b.bmp': 'BM', 'c.gif': 'words' };
    for (const name of Object.keys(files)) assert.deepEqual((await draw(`GLOAD "${name}"`, { files })).exceptions, [9005]);
  });
});

describe('SVG', () => {
  const tagsOf = async (code: string) =>
    encodeSvg((await draw(`${small}\n${code}`)).picture).split('</defs>')[1].match(/(?<=<)(image|poly\w+)/g)?.join(' ');

  it('forgets what CLEAR erased', async () => assert.equal(await tagsOf('DRAW DISK\nCLEAR\nPLOT 0,0; 1,1; 2,0'), 'polyline'));
  it('puts single pixels under later lines', async () =>
    assert.equal(await tagsOf('PLOT POINTS: 5,0\nPLOT 0,0; 9,9'), 'image polyline'));
  it('puts a flood over earlier lines', async () =>
    assert.equal(await tagsOf('PLOT 0,0; 10,10\nFLOOD 5,0'), 'image polyline image'));

  it('turns to pixels when the list of shapes is full', async () => {
    const { picture } = await draw(`${small}\nFOR i = 1 TO 300000\nPLOT 0,0; 1,0\nNEXT i\nPLOT 0,10; 1,10`);
    assert.equal(picture.origins[0] % 2, 1);
  });
});

describe('the examples', () => {
  const folder = path.join(__dirname, '../../examples');
  const replies: Record<string, string> = {
    'address-book.bas': '2\nSato\nTokyo\n03\n1\n0',
    'guess.bas': Array.from({ length: 100 }, (_, index) => index + 1).join('\n'),
    'kaleidoscope.bas': '.1,.2,1\n.3,.2,1\n0,0,0,1',
  };
  for (const name of readdirSync(folder)) {
    it(`${name} runs`, async function () {
      this.timeout(120_000);
      // Nobody is there to press Escape.
      const text = readFileSync(path.join(folder, name), 'utf8').replace('GetKeyState(27) < 0', 'GetKeyState(27) = 0');
      const { exceptions, values, picture } = await draw(text, { input: replies[name] });
      assert.deepEqual(exceptions, []);
      assert.ok(picture ? new Set(picture.pixels).size > 1 : values.length > 1);
    });
  }
});
