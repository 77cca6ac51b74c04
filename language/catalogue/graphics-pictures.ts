import type { Text } from '../messages/text';
import { type Entry, form, type FunctionEntry } from './entry';
import { pixelExample } from './graphics-settings';

function axesEntries(name: string, en: string, ja: string): Entry[] {
  return [name, `${name}0`].map((picture): Entry => ({
    kind: 'statement',
    name: `DRAW ${picture}`,
    module: 'addition',
    syntax: `DRAW ${picture} [(xStep, yStep)]`,
    forms: [form(''), form('(=xStep:real (=yStep:real')],
    help: {
      en: `Draws the axes, with ${en} at each step (1 unless given)${picture === name ? ' and its number' : ''}.`,
      ja: `座標軸と${ja}を描きます（間隔の既定値は 1）。数値は${picture === name ? '軸に添えて描きます' : '描きません'}。`,
    },
    example: pixelExample(`SET WINDOW -4, 4, -4, 4\nDRAW ${picture}`, '0, .5', 15),
  }));
}

function transformEntry(name: string, syntax: string, forms: string[], help: Text, sample: string, row: string): FunctionEntry {
  return {
    kind: 'function',
    name,
    module: 'graphics',
    syntax,
    forms: forms.map((parameters) => form(parameters)),
    result: 'transform',
    help,
    example: {
      code: `OPTION ANGLE DEGREES\nDIM m(4, 4)\nMAT m = ${sample}\nPRINT m(1, 1); m(1, 2); m(2, 1); m(2, 2); m(4, 1); m(4, 2)`,
      output: `${row}\n`,
    },
  };
}

export const pictureEntries: readonly Entry[] = [
  {
    kind: 'statement',
    name: 'DRAW',
    module: 'graphics',
    syntax: 'DRAW picture [(argument, ...)] [WITH transform * ...]',
    help: {
      en:
        'Runs a PICTURE, with all that it plots moved by the transforms. The leftmost acts first. Each is SHIFT, SCALE, ROTATE, ' +
        'SHEAR or a 4 by 4 matrix.',
      ja: '絵（PICTURE）を実行し、その中の PLOT を変形して描きます。変形には SHIFT、SCALE、ROTATE、SHEAR と 4 行 4 列の行列が使え、左から順に作用します。',
    },
    exceptions: [6201],
    example: pixelExample(
      'PICTURE mark\n   PLOT POINTS: 1, 1\nEND PICTURE\nDRAW mark WITH SCALE(.25) * SHIFT(.5, 0)',
      '.75, .25',
      1,
    ),
  },
  ...axesEntries('GRID', 'a dotted line', '格子'),
  ...axesEntries('AXES', 'a tick', '目盛り'),
  ...[
    ['CIRCLE', 'the circle', '円'],
    ['DISK', 'the filled circle', '円板'],
  ].map(([picture, en, ja]): Entry => ({
    kind: 'statement',
    name: `DRAW ${picture}`,
    module: 'addition',
    syntax: `DRAW ${picture} WITH SCALE(radius) * SHIFT(x, y)`,
    forms: [form('')],
    help: {
      en: `Draws ${en} of radius 1 about the origin. WITH gives it its size and place.`,
      ja: `原点を中心とする半径 1 の${ja}を描きます。大きさと位置は WITH で指定します。`,
    },
    example: pixelExample(`DRAW ${picture} WITH SCALE(.25) * SHIFT(.5, .5)`, '.75, .5', 1),
  })),
  transformEntry(
    'SHIFT',
    'SHIFT(x, y)',
    ['offset:point'],
    {
      en: 'The transform that moves by (x, y), or by one complex number.',
      ja: '(x, y) だけ平行移動する変形。複素数 1 つでも指定できます。',
    },
    'SHIFT(5, 6)',
    ' 1  0  0  1  5  6 ',
  ),
  transformEntry(
    'SCALE',
    'SCALE(x, y)\nSCALE(factor)',
    ['x:real y:real', 'factor:number'],
    {
      en: 'The transform that enlarges from the origin. A complex factor also turns.',
      ja: '原点を中心に拡大・縮小する変形。倍率が複素数なら回転も伴います。',
    },
    'SCALE(2, 3)',
    ' 2  0  0  3  0  0 ',
  ),
  transformEntry(
    'ROTATE',
    'ROTATE(angle)',
    ['angle:real'],
    {
      en: 'The transform that turns anticlockwise about the origin. The unit follows OPTION ANGLE.',
      ja: '原点を中心に反時計回りに回転する変形。角の単位は OPTION ANGLE に従います。',
    },
    'ROTATE(90)',
    ' 0  1 -1  0  0  0 ',
  ),
  transformEntry(
    'SHEAR',
    'SHEAR(angle)',
    ['angle:real'],
    {
      en: 'The transform that leans upright lines to the right: it adds y*TAN(angle) to x.',
      ja: '縦の線を右に傾ける変形。x に y*TAN(angle) を加えます。',
    },
    'SHEAR(45)',
    ' 1  0  1  1  0  0 ',
  ),
  transformEntry(
    'TRANSFORM',
    'TRANSFORM',
    [''],
    {
      en: 'The transform of the DRAW statements under way, as a 4 by 4 matrix.',
      ja: '実行中の DRAW による現在の変形（4 行 4 列の行列）。',
    },
    'TRANSFORM',
    ' 1  0  0  1  0  0 ',
  ),
];
