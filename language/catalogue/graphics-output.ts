import type { Text } from '../messages/text';
import { type Entry, form, type StatementEntry } from './entry';
import { pixelExample } from './graphics-settings';

const figures = [
  { figure: 'POINTS', fewest: 1, en: 'Marks each point.', ja: '各点に印を描きます。' },
  { figure: 'LINES', fewest: 2, en: 'Joins the points with straight lines.', ja: '点を順に線分で結びます。' },
  { figure: 'AREA', fewest: 3, en: 'Fills the polygon with these corners.', ja: '点を頂点とする多角形を塗りつぶします。' },
];

function textEntry(name: string, help: Text): StatementEntry {
  return {
    kind: 'statement',
    name,
    module: name.endsWith('TEXT') ? 'graphics' : 'addition',
    syntax: `${name}, AT x, y: text$\n${name}, AT x, y, USING format$: value, ...`,
    forms: [form('AT=at:point text$:string'), form('AT=at:point USING=format:format values:values')],
    help,
    example: pixelExample(`SET TEXT HEIGHT .5\nSET TEXT JUSTIFY "CENTER", "HALF"\n${name}, AT .5, .5: "I"`, '.5, .5', 1),
  };
}

function entriesOf(verb: 'PLOT' | 'GRAPH'): Entry[] {
  const help = (en: string, ja: string): Text => (verb === 'PLOT'
    ? { en, ja }
    : { en: `${en} Unlike PLOT, it ignores the transform of DRAW.`, ja: `${ja}PLOT と違い、DRAW の変形を受けません。` });
  const common = { kind: 'statement', module: 'graphics' } as const;
  return [
    ...figures
      .filter(({ figure }) => verb === 'GRAPH' || figure !== 'LINES')
      .map(({ figure, fewest, en, ja }): Entry => ({
        ...common,
        name: `${verb} ${figure}`,
        syntax: `${verb} ${figure}: ${'x, y; '.repeat(fewest)}...`,
        forms: [form(`points:points+${fewest}`)],
        help: help(en, ja),
        example: pixelExample(`${verb} ${figure}: .1, .1; .9, .1; .5, .9`, '.5, .9', 1),
      })),
    ...figures.map(({ figure, en, ja }): Entry => ({
      ...common,
      name: `MAT ${verb} ${figure}`,
      syntax: ['xs, ys', 'matrix'].map((arrays) => `MAT ${verb} ${figure} [, LIMIT n]: ${arrays}`).join('\n'),
      forms: [
        form('LIMIT=limit:integer? xs:numeric-array/1 ys:numeric-array/1'),
        form('LIMIT=limit:integer? matrix:numeric-array/2'),
        form('LIMIT=limit:integer? zs:numeric-array/1', 'addition'),
      ],
      help: help(
        `${en} The points come from two vectors, the rows of a matrix or a complex vector. LIMIT takes the first n.`,
        `${ja}点は 2 つの 1 次元配列、2 列の配列の各行、または複素数の配列で与えます。LIMIT は先頭の n 個だけを使います。`,
      ),
      exceptions: figure === 'POINTS' ? [6401, 6402] : [6401, 6402, 11100],
      example: pixelExample(`DIM p(3, 2)\nDATA .1, .1, .9, .1, .5, .9\nMAT READ p\nMAT ${verb} ${figure}: p`, '.5, .9', 1),
    })),
    textEntry(`${verb} TEXT`, help('Writes text at a point.', '指定した位置に文字列を描きます。')),
    {
      ...common,
      name: `MAT ${verb} CELLS`,
      syntax: `MAT ${verb} CELLS, IN x1, y1; x2, y2: colors`,
      forms: [form('IN=corners:points+2 colors:numeric-array/2')],
      help: help(
        'Fills a rectangle with cells in the colours of a matrix. From the first corner, the first subscript runs along x and the second along y.',
        '長方形をます目に分け、配列の色番号で塗ります。最初の頂点から、第 1 添字が x 方向、第 2 添字が y 方向に進みます。',
      ),
      exceptions: [11085],
      example: pixelExample(`DIM m(2, 2)\nDATA 1, 2, 3, 4\nMAT READ m\nMAT ${verb} CELLS, IN 0, 0; 1, 1: m`, '.9, .1', 3),
    },
  ];
}

const sameAsText = { en: 'Writes text at a point, as PLOT TEXT does.', ja: 'PLOT TEXT と同じく、指定した位置に文字列を描きます。' };
const ring = 'DRAW CIRCLE WITH SCALE(.3) * SHIFT(.5, .5)\nSET AREA COLOR 4';

export const outputEntries: readonly Entry[] = [
  {
    kind: 'statement',
    name: 'PLOT LINES',
    module: 'graphics',
    syntax: 'PLOT LINES: x, y; x, y; ... [;]\nPLOT LINES',
    forms: [form('points:points? ;=open:flag')],
    help: {
      en: 'Joins the points with straight lines. After a final `;` the next PLOT LINES goes on from the last point. ' +
        'PLOT LINES alone ends the line.',
      ja: '点を順に線分で結びます。末尾に `;` があると、次の PLOT LINES は最後の点から続けて描きます。PLOT LINES だけなら線を切ります。',
    },
    example: pixelExample('PLOT LINES: 0, 0;\nPLOT LINES: 1, 1', '.5, .5', 1),
  },
  ...entriesOf('PLOT'),
  ...entriesOf('GRAPH'),
  textEntry('PLOT LABEL', sameAsText),
  textEntry('PLOT LETTERS', sameAsText),
  {
    kind: 'statement',
    name: 'PLOT BEZIER',
    module: 'addition',
    syntax: 'PLOT BEZIER: x1, y1; x2, y2; x3, y3; x4, y4',
    forms: [form('controls:points+4')],
    help: {
      en: 'Draws the cubic curve from the first point to the fourth that is pulled towards the other two.',
      ja: '4 点を制御点とする 3 次ベジェ曲線を描きます。',
    },
    example: pixelExample('PLOT BEZIER: 0, 0; 0, 1; 1, 1; 1, 0', '.5, .75', 1),
  },
  {
    kind: 'statement',
    name: 'FLOOD',
    module: 'addition',
    syntax: 'FLOOD x, y',
    forms: [form('at:point')],
    help: {
      en: 'Fills the patch of one colour that holds the point, with the area colour.',
      ja: '指定した点とつながった同じ色の部分を、領域の色で塗りつぶします。',
    },
    example: pixelExample(`${ring}\nFLOOD .5, .5`, '.6, .6', 4),
  },
  {
    kind: 'statement',
    name: 'PAINT',
    module: 'addition',
    syntax: 'PAINT x, y',
    forms: [form('at:point')],
    help: {
      en: 'Fills with the area colour from the point out to a border of the line colour.',
      ja: '指定した点から、線の色で描かれた境界までを領域の色で塗りつぶします。',
    },
    example: pixelExample(`${ring}\nPAINT .5, .5`, '.6, .6', 4),
  },
  {
    kind: 'statement',
    name: 'CLEAR',
    module: 'graphics',
    syntax: 'CLEAR',
    forms: [form('')],
    help: { en: 'Fills the whole picture with colour 0.', ja: '画面全体を 0 番の色で消去します。' },
    example: pixelExample('PLOT POINTS: .5, .5\nCLEAR', '.5, .5', 0),
  },
];
