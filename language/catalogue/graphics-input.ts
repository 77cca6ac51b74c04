import { type Entry, form } from './entry';
import { askEntry } from './graphics-settings';

const controls = '(=device:integer? AT=start:point?';
const exceptions = [11140, 11152];

function pointEntries(verb: 'GET' | 'LOCATE', en: string, ja: string): Entry[] {
  return [
    {
      kind: 'statement',
      name: `${verb} POINT`,
      module: 'graphics',
      syntax: `${verb} POINT [, AT x, y]: x, y`,
      forms: [form(`${controls} >at:point`)],
      help: {
        en: `Waits for a click on the picture and gives its coordinates${en}.`,
        ja: `画面がクリックされるのを待ち、その座標を代入します。${ja}`,
      },
      exceptions,
      example: { code: `${verb} POINT: x, y\nPRINT x; y`, input: '.25,.5\n', output: ' .25  .5 \n' },
    },
    {
      kind: 'statement',
      name: `MAT ${verb} POINT`,
      module: 'graphics',
      syntax: ['xs, ys', 'xs(?), ys(?)', 'matrix', 'matrix(?,)']
        .map((arrays) => `MAT ${verb} POINT [, AT x, y]: ${arrays}`)
        .join('\n'),
      forms: [
        form(`${controls} ANY=any:flag xs:numeric-array/1 ys:numeric-array/1`),
        form(`${controls} ANY=any:flag matrix:numeric-array/2`),
      ],
      help: {
        en: `Fills arrays with the coordinates of clicks${en}. With (?) it takes points until the user finishes.`,
        ja: `クリックされた点の座標を順に配列へ代入します。(?) を付けると、入力を終えるまで点を受け取ります。${ja}`,
      },
      exceptions: [5001, 6401, ...exceptions],
      example: { code: `DIM x(2), y(2)\nMAT ${verb} POINT: x, y\nPRINT x(2); y(2)`, input: '0,0\n.25,.5\n', output: ' .25  .5 \n' },
    },
  ];
}

const devices = [
  ['POINT', 'devices for one point', '点を入力する装置', 1],
  ['MULTIPOINT', 'devices for a series of points', '点の列を入力する装置', 1],
  ['CHOICE', 'choices that LOCATE CHOICE can offer', 'LOCATE CHOICE で使える選択肢', 255],
  ['VALUE', 'sliders', 'スライダー', 20],
] as const;

export const graphicInputEntries: readonly Entry[] = [
  ...pointEntries('GET', ', undoing the transform of DRAW', 'DRAW の変形の逆変換を施します。'),
  ...pointEntries('LOCATE', ' in the window', 'DRAW の変形は考慮しません。'),
  {
    kind: 'statement',
    name: 'LOCATE VALUE',
    module: 'graphics',
    syntax: 'LOCATE VALUE [NOWAIT] [(slider)] [, RANGE from TO to] [, AT start]: value',
    forms: [form('NOWAIT=nowait:flag (=slider:integer? RANGE=from:real? RANGE=to:real? AT=start:real? >value:real')],
    help: {
      en: 'Shows one of 20 sliders and waits for its value. With NOWAIT it takes the value as it stands.',
      ja: 'スライダー（20 個まで）を表示し、値が決まるのを待ちます。NOWAIT では待たずに現在の値を代入します。',
    },
    exceptions,
    example: { code: 'LOCATE VALUE, RANGE 0 TO 10: a\nPRINT a', input: '7\n', output: ' 7 \n' },
  },
  {
    kind: 'statement',
    name: 'LOCATE CHOICE',
    module: 'graphics',
    syntax: 'LOCATE CHOICE [(count)] [, AT start]: choice\nLOCATE CHOICE (captions$): choice',
    forms: [
      form('(=count:integer? AT=start:integer? >choice:integer'),
      form('(=captions$:string-array/1 AT=start:integer? >choice:integer', 'addition'),
    ],
    help: {
      en: 'Shows buttons, eight unless told, and gives the number of the one chosen; 0 if the user declines.',
      ja: '選択肢のボタン（既定では 8 個）を表示し、選ばれた番号を代入します。選ばなかったときは 0 です。',
    },
    exceptions,
    example: { code: 'LOCATE CHOICE (3): k\nPRINT k', input: '2\n', output: ' 2 \n' },
  },
  {
    kind: 'statement',
    name: 'MOUSE POLL',
    module: 'addition',
    syntax: 'MOUSE POLL x, y, left, right',
    forms: [form('>at:point >left:integer >right:integer')],
    help: {
      en: 'Gives the position of the mouse and its buttons, 1 if down and else 0, without waiting.',
      ja: 'マウスの位置と左右のボタンの状態（押されていれば 1、そうでなければ 0）を、待たずに代入します。',
    },
    example: { code: 'MOUSE POLL x, y, l, r\nPRINT x; y; l; r', input: '.25,.5,1,0\n', output: ' .25  .5  1  0 \n' },
  },
  {
    kind: 'function',
    name: 'GETKEYSTATE',
    module: 'addition',
    syntax: 'GetKeyState(key)',
    forms: [form('key:integer')],
    result: 'integer',
    help: {
      en: 'Negative while a key is held down in the graphics panel. 37 to 40 are left, up, right and down, 32 is space, 13 Enter, ' +
        '27 Escape, and a letter or digit is the ORD of its capital.',
      ja: 'グラフィックスパネルでキーが押されている間、負の値になります。37～40 は ←↑→↓、32 はスペース、13 は Enter、27 は Esc、英数字は大文字の ORD の値です。',
    },
    example: { code: 'PRINT GetKeyState(32)', output: ' 0 \n' },
  },
  ...devices.map(([device, en, ja, count]) => askEntry(`MAX ${device} DEVICE`, 'graphics', 'count:integer', {
    en: `Gives the number of ${en}.`,
    ja: `${ja}の数を代入します。`,
  }, { output: ` ${count} ` })),
];
