import { type Entry, form } from './entry';
import { askEntry, pixelExample } from './graphics-settings';

const saveAndLoad = pixelExample('DRAW DISK\nGSAVE "disk.png"\nCLEAR\nGLOAD "disk.png"', '.5, .5', 1);

export const bitmapEntries: readonly Entry[] = [
  {
    kind: 'statement',
    name: 'SET BITMAP SIZE',
    module: 'addition',
    syntax: 'SET BITMAP SIZE width, height',
    forms: [form('width:integer height:integer')],
    help: {
      en: 'Starts an empty picture of this many pixels, with the window 0, 1, 0, 1. At first it is 801 by 801.',
      ja: '指定したピクセル数の新しい画面を用意し、座標系を 0, 1, 0, 1 に戻します。初期値は 801×801 です。',
    },
    exceptions: [9050],
    example: { code: 'SET BITMAP SIZE 641, 401\nPRINT PIXELX(1); PIXELY(1)', output: ' 640  400 \n' },
  },
  askEntry(
    'BITMAP SIZE',
    'addition',
    'x:integer y:integer',
    {
      en: 'Gives the numbers of the last column and the last row of pixels: one less than the width and the height.',
      ja: '右端と上端のピクセルの番号（幅と高さから 1 を引いた値）を代入します。',
    },
    { output: ' 800  800 ' },
  ),
  {
    kind: 'statement',
    name: 'ASK PIXEL SIZE',
    module: 'graphics',
    syntax: 'ASK PIXEL SIZE (x1, y1; x2, y2) across, up [STATUS s]',
    forms: [
      form('(=corners:points+2 >across:integer >up:integer STATUS=>status:integer?'),
      form('>across:integer >up:integer STATUS=>status:integer?', 'addition'),
    ],
    help: {
      en: 'Counts the pixels across and up a rectangle. Without one it is ASK BITMAP SIZE.',
      ja: '長方形に含まれるピクセルの横と縦の個数を代入します。長方形を省くと ASK BITMAP SIZE と同じです。',
    },
    example: { code: 'ASK PIXEL SIZE (0, 0; 1, .5) a, b\nPRINT a; b', output: ' 801  401 \n' },
  },
  {
    kind: 'statement',
    name: 'ASK PIXEL VALUE',
    module: 'graphics',
    syntax: 'ASK PIXEL VALUE (x, y) index [STATUS s]',
    forms: [form('(=at:point >index:integer STATUS=>status:integer?')],
    help: {
      en: 'Gives the colour index of the pixel at a point, or -1 if it has none.',
      ja: '指定した点のピクセルの色番号を代入します。該当する番号がなければ -1 です。',
    },
    example: pixelExample('SET POINT COLOR 4\nPLOT POINTS: .5, .5', '.5, .5', 4),
  },
  {
    kind: 'statement',
    name: 'ASK PIXEL ARRAY',
    module: 'graphics',
    syntax: 'ASK PIXEL ARRAY (x, y) indices [, invalid$] [STATUS s]',
    forms: [form('(=at:point indices:numeric-array/2 >invalid$:string? STATUS=>status:integer?')],
    help: {
      en:
        'Reads colour indices into a matrix, from the point rightward (first subscript) and downward (second). ' +
        'invalid$ is "PRESENT" if any is -1, else "ABSENT".',
      ja: '指定した点から右（第 1 添字）と下（第 2 添字）へ並ぶピクセルの色番号を配列に読み込みます。-1 があれば invalid$ は "PRESENT"、なければ "ABSENT" です。',
    },
    example: {
      code: 'DIM m(4, 1)\nPLOT POINTS: .5, .5\nASK PIXEL ARRAY (.5, .5) m, v$\nPRINT m(1, 1); m(4, 1); v$',
      output: ' 1  0 ABSENT\n',
    },
  },
  {
    kind: 'statement',
    name: 'GLOAD',
    module: 'addition',
    syntax: 'GLOAD file$',
    forms: [form('file$:string')],
    help: {
      en: 'Replaces the picture with a PNG, BMP, JPEG, GIF or TIFF file. The bitmap takes its size, and the window is 0, 1, 0, 1.',
      ja: 'PNG・BMP・JPEG・GIF・TIFF の画像を読み込みます。画面は画像の大きさになり、座標系は 0, 1, 0, 1 に戻ります。',
    },
    exceptions: [9005, 9050],
    example: saveAndLoad,
  },
  {
    kind: 'statement',
    name: 'GSAVE',
    module: 'addition',
    syntax: 'GSAVE file$',
    forms: [form('file$:string')],
    help: {
      en: 'Saves the picture as PNG, JPEG, TIFF or BMP, as the end of the name says. With no extension it is BMP.',
      ja: '画面を保存します。形式は拡張子に応じて PNG・JPEG・TIFF・BMP になり、拡張子がなければ BMP です。',
    },
    exceptions: [9005],
    example: saveAndLoad,
  },
];
