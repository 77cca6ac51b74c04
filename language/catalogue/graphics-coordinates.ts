import { type Entry, form, type FunctionEntry } from './entry';
import { askEntry, settingEntries } from './graphics-settings';

const rectangle = 'left:real right:real bottom:real top:real';

function conversions(axis: 'X' | 'Y', en: string, ja: string): FunctionEntry[] {
  const letter = axis.toLowerCase();
  const common = { kind: 'function', module: 'addition' } as const;
  const toPixel: FunctionEntry = {
    ...common,
    name: `PIXEL${axis}`,
    syntax: `PIXEL${axis}(${letter})`,
    forms: [form(`${letter}:real`)],
    result: 'integer',
    help: {
      en: `The number of the pixel at the problem coordinate ${letter}, counting from 0 at the ${en}.`,
      ja: `問題座標 ${letter} に対応するピクセルの番号（${ja}が 0）。`,
    },
    example: { code: `PRINT PIXEL${axis}(.25)`, output: ' 200 \n' },
  };
  const fromPixel = ['PROBLEM', 'WORLD', 'WINDOW'].map((prefix): FunctionEntry => ({
    ...common,
    name: prefix + axis,
    syntax: `${prefix + axis}(pixel)`,
    forms: [form('pixel:real')],
    result: 'real',
    help: {
      en: `The problem coordinate ${letter} of a pixel, counting from 0 at the ${en}. The inverse of PIXEL${axis}.`,
      ja: `ピクセルの番号（${ja}が 0）に対応する問題座標 ${letter}。PIXEL${axis} の逆関数です。`,
    },
    example: { code: `PRINT ${prefix + axis}(200)`, output: ' .25 \n' },
  }));
  return [toPixel, ...fromPixel];
}

export const coordinateEntries: readonly Entry[] = [
  ...settingEntries({
    object: 'WINDOW',
    module: 'graphics',
    parameters: rectangle,
    help: {
      en: 'Sets the coordinates of the edges of the picture. At first they are 0, 1, 0, 1. Either axis may be reversed.',
      ja: '描画領域の左端・右端・下端・上端の座標を設定します。初期値は 0, 1, 0, 1 です。軸の向きは逆にもできます。',
    },
    exceptions: [11004, 11051],
    sample: ['-4, 4, -3, 3', '-4  4 -3  3 '],
  }),
  ...settingEntries({
    object: 'VIEWPORT',
    module: 'graphics',
    parameters: rectangle,
    help: {
      en: 'Puts the window on a part of the picture, given within the square 0, 1, 0, 1.',
      ja: 'ウィンドウを割り当てる範囲（視野面）を、正方形 0, 1, 0, 1 の中で指定します。',
    },
    exceptions: [11004, 11051, 11052],
    sample: ['0, .5, .5, 1', ' 0  .5  .5  1 '],
  }),
  ...settingEntries({
    object: 'DEVICE WINDOW',
    module: 'graphics',
    parameters: rectangle,
    help: {
      en: 'Chooses the part of the square 0, 1, 0, 1 that is shown, keeping its shape, and clears the picture.',
      ja: '正方形 0, 1, 0, 1 のうち表示する範囲（装置窓）を指定し、画面を消去します。縦横比は保たれます。',
    },
    exceptions: [11004, 11051, 11053],
    sample: ['0, 1, 0, .5', ' 0  1  0  .5 '],
  }),
  ...settingEntries({
    object: 'DEVICE VIEWPORT',
    module: 'graphics',
    parameters: rectangle,
    help: {
      en: 'Chooses the part of the bitmap that shows the device window, in metres, and clears the picture.',
      ja: '装置窓を表示する範囲（装置視野面）をメートル単位で指定し、画面を消去します。',
    },
    exceptions: [11004, 11051, 11054],
    sample: ['0, .1, 0, .1', ' 0  .1  0  .1 '],
  }),
  ...settingEntries({
    object: 'CLIP',
    module: 'graphics',
    parameters: 'state$:string',
    help: {
      en: '"ON", as at first, cuts drawing off at the edges of the viewport. "OFF" lets it run over them.',
      ja: '"ON"（初期値）では視野面の外側を描きません。"OFF" では外側にも描きます。',
    },
    exceptions: [4101, 11004],
    sample: ['"off"', 'OFF'],
  }),
  askEntry('DEVICE SIZE', 'graphics', 'width:real height:real unit$:string', {
    en: 'Gives the size of the bitmap at 96 pixels to the inch, and its unit, "METERS".',
    ja: '描画領域の大きさ（1 インチを 96 ピクセルとして換算）と、その単位 "METERS" を代入します。',
  }, { before: 'SET BITMAP SIZE 961, 481', output: ' .254  .127 METERS' }),
  ...conversions('X', 'left', '左端'),
  ...conversions('Y', 'bottom', '下端'),
];
