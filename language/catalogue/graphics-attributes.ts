import { type Entry, form } from './entry';
import { askEntry, pixelExample, settingEntries } from './graphics-settings';

const colorList = {
  en: '0 white, 1 black, 2 blue, 3 green, 4 red, 5 cyan, 6 yellow, 7 magenta, 8 grey, and so on to 255; or a name such as "RED".',
  ja: '0 白、1 黒、2 青、3 緑、4 赤、5 水色、6 黄、7 赤紫、8 灰色など 255 まで。"RED" や "赤" のような色名も使えます。',
};
const byName = form('name$:string', 'addition');
const colored = [
  ['POINT', 'points', '点'],
  ['LINE', 'lines', '線'],
  ['AREA', 'areas', '領域'],
  ['TEXT', 'text', '文字'],
  ['AXIS', 'GRID and AXES', 'GRID と AXES '],
];

const colorEntries: readonly Entry[] = [
  ...colored.flatMap(([object, en, ja]) =>
    settingEntries({
      object: `${object} COLOR`,
      module: object === 'AXIS' ? 'addition' : 'graphics',
      parameters: 'index:integer',
      otherForms: [byName],
      help: { en: `Sets the colour of ${en}: ${colorList.en}`, ja: `${ja}の色を設定します。${colorList.ja}` },
      exceptions: [11085],
      sample: ['4', ' 4 '],
    }),
  ),
  {
    kind: 'statement',
    name: 'SET COLOR',
    module: 'addition',
    syntax: 'SET COLOR index\nSET COLOR name$',
    forms: [form('index:integer'), byName],
    help: {
      en: `Sets the colour of points, lines, areas and text: ${colorList.en}`,
      ja: `点・線・領域・文字の色をまとめて設定します。${colorList.ja}`,
    },
    exceptions: [11085],
    example: pixelExample('SET COLOR "BLUE"\nPLOT POINTS: .5, .5', '.5, .5', 2),
  },
  ...(['SET', 'ASK'] as const).map((verb): Entry => ({
    kind: 'statement',
    name: `${verb} COLOR MIX`,
    module: 'graphics',
    syntax: `${verb} COLOR MIX (index) red, green, blue${verb === 'ASK' ? ' [STATUS s]' : ''}`,
    forms: [
      form(
        `(=index:integer ${verb === 'SET' ? 'red:real green:real blue:real' : '>red:real >green:real >blue:real STATUS=>status:integer?'}`,
      ),
    ],
    help:
      verb === 'SET'
        ? {
            en: 'Gives a colour index a new colour for later drawing. Each intensity is from 0 to 1. CLEAR fills with index 0.',
            ja: '色番号に新しい色を割り当てます（以後の描画に有効）。各成分は 0 から 1 です。0 番は CLEAR で使う背景色です。',
          }
        : {
            en: 'Gives the red, green and blue of a colour index, each from 0 to 1.',
            ja: '色番号の赤・緑・青の強さ（0 から 1）を代入します。',
          },
    exceptions: verb === 'SET' ? [11085, 11088] : [],
    example: { code: 'SET COLOR MIX (9) 1, .5, 0\nASK COLOR MIX (9) r, g, b\nPRINT r; g; b', output: ' 1  .5  0 \n' },
  })),
  ...settingEntries({
    object: 'COLOR MODE',
    module: 'addition',
    parameters: 'mode$:string',
    help: {
      en: 'With "NATIVE" a colour index is red + 256*green + 65536*blue, each from 0 to 255. "REGULAR" returns to the 256 colours.',
      ja: '"NATIVE" では色番号が 赤 + 256*緑 + 65536*青（各 0～255）になります。"REGULAR" で 256 色に戻ります。',
    },
    sample: ['"NATIVE"', 'NATIVE'],
  }),
  askEntry(
    'MAX COLOR',
    'graphics',
    'index:integer',
    { en: 'Gives the greatest colour index.', ja: '色番号の最大値を代入します。' },
    { output: ' 255 ' },
  ),
  {
    kind: 'function',
    name: 'COLORINDEX',
    module: 'addition',
    syntax: 'COLORINDEX(red, green, blue)',
    forms: [form('red:real green:real blue:real')],
    result: 'integer',
    help: {
      en: 'The lowest colour index with these intensities, each from 0 to 1, or -1. In NATIVE colour mode every colour has one.',
      ja: '赤・緑・青の強さ（0 から 1）に一致する最小の色番号。なければ -1。NATIVE モードではどの色にも番号があります。',
    },
    example: { code: 'PRINT COLORINDEX(1, 0, 0)', output: ' 4 \n' },
  },
];

const styleEntries: readonly Entry[] = [
  ...settingEntries({
    object: 'POINT STYLE',
    module: 'graphics',
    parameters: 'style:integer',
    help: {
      en: 'Sets the mark for points: 1 one pixel, 2 plus, 3 asterisk (at first), 4 ring, 5 cross, 6 square, 7 disc.',
      ja: '点の形を設定します。1 は 1 ピクセル、2 は +、3 は *（初期値）、4 は ○、5 は ×、6 は ■、7 は ●。',
    },
    exceptions: [11056],
    sample: ['1', ' 1 '],
  }),
  ...settingEntries({
    object: 'LINE STYLE',
    module: 'graphics',
    parameters: 'style:integer',
    help: {
      en: 'Sets the kind of line: 1 solid (at first), 2 dashed, 3 dotted, 4 dash-dot, 5 dash-dot-dot.',
      ja: '線の種類を設定します。1 実線（初期値）、2 破線、3 点線、4 一点鎖線、5 二点鎖線。',
    },
    exceptions: [11062],
    sample: ['2', ' 2 '],
  }),
  ...settingEntries({
    object: 'LINE WIDTH',
    module: 'addition',
    parameters: 'pixels:integer',
    help: { en: 'Sets the width of lines, from 1 to 200 pixels.', ja: '線の太さを 1～200 ピクセルで設定します。' },
    exceptions: [11065],
    sample: ['3', ' 3 '],
  }),
  ...settingEntries({
    object: 'AREA STYLE',
    module: 'addition',
    parameters: 'style$:string',
    help: {
      en: 'Areas are filled ("SOLID", at first), only outlined ("HOLLOW") or hatched ("HATCH").',
      ja: '領域の塗り方を設定します。"SOLID" 塗りつぶし（初期値）、"HOLLOW" 輪郭のみ、"HATCH" 網掛け。',
    },
    sample: ['"HATCH"', 'HATCH'],
  }),
  ...settingEntries({
    object: 'AREA STYLE INDEX',
    module: 'addition',
    parameters: 'hatch:integer',
    help: {
      en: 'Sets the hatching: 1 horizontal, 2 vertical, 3 and 4 diagonal, 5 grid, 6 diagonal grid.',
      ja: '網掛けの模様を設定します。1 横線、2 縦線、3 と 4 斜線、5 格子、6 斜め格子。',
    },
    exceptions: [11084],
    sample: ['5', ' 5 '],
  }),
  ...settingEntries({
    object: 'BEAM MODE',
    module: 'addition',
    parameters: 'mode$:string',
    help: {
      en: 'With "RIGOROUS", as at first, other drawing ends an open PLOT LINES. With "IMMORTAL" the line goes on.',
      ja: '"RIGOROUS"（初期値）では、ほかの描画をすると PLOT LINES の線が途切れます。"IMMORTAL" では途切れません。',
    },
    sample: ['"IMMORTAL"', 'IMMORTAL'],
  }),
  {
    kind: 'statement',
    name: 'SET DRAW MODE',
    module: 'addition',
    syntax: 'SET DRAW MODE HIDDEN | EXPLICIT\nSET DRAW MODE OVERWRITE | MASK | MERGE | XOR | NOTXOR',
    forms: [form('mode:string')],
    help: {
      en:
        'HIDDEN keeps drawing off the screen until EXPLICIT, for animation. The others set how new colour meets old: ' +
        'replacing it, or by AND, OR, XOR or inverted XOR. With the last two, drawing a figure again erases it.',
      ja:
        'HIDDEN から EXPLICIT までの描画は、まとめて表示されます（アニメーション用）。そのほかは色の重ね方で、' +
        '順に上書き、AND、OR、XOR、XOR の反転です。最後の 2 つでは、同じ図形をもう一度描くと消えます。',
    },
    example: pixelExample('SET DRAW MODE NOTXOR\nPLOT POINTS: .5, .5\nPLOT POINTS: .5, .5', '.5, .5', 0),
  },
  askEntry(
    'MAX POINT STYLE',
    'graphics',
    'style:integer',
    { en: 'Gives the number of point styles.', ja: '点の形の数を代入します。' },
    { output: ' 7 ' },
  ),
  askEntry(
    'MAX LINE STYLE',
    'graphics',
    'style:integer',
    { en: 'Gives the number of line styles.', ja: '線の種類の数を代入します。' },
    { output: ' 5 ' },
  ),
];

const textEntries: readonly Entry[] = [
  ...settingEntries({
    object: 'TEXT HEIGHT',
    module: 'graphics',
    parameters: 'height:real',
    help: {
      en: 'Sets the height of capital letters, in the units of the y axis.',
      ja: '文字（英大文字）の高さを y 座標の単位で設定します。',
    },
    exceptions: [11073],
    sample: ['.05', ' .05 '],
  }),
  ...settingEntries({
    object: 'TEXT ANGLE',
    module: 'graphics',
    parameters: 'turn:real',
    help: {
      en: 'Turns text anticlockwise. The unit follows OPTION ANGLE.',
      ja: '文字列を反時計回りに傾けます。角の単位は OPTION ANGLE に従います。',
    },
    sample: ['1.5', ' 1.5 '],
  }),
  ...settingEntries({
    object: 'TEXT JUSTIFY',
    module: 'graphics',
    parameters: 'horizontal$:string vertical$:string',
    help: {
      en: 'Says which part of the text lies at its point: "LEFT", "CENTER" or "RIGHT", and "TOP", "CAP", "HALF", "BASE" or "BOTTOM".',
      ja: '文字列のどこを指定した点に合わせるかを設定します。横は "LEFT"、"CENTER"、"RIGHT"、縦は "TOP"、"CAP"、"HALF"、"BASE"、"BOTTOM"。',
    },
    exceptions: [4102],
    sample: ['"center", "half"', 'CENTERHALF'],
  }),
  {
    kind: 'statement',
    name: 'SET TEXT FONT',
    module: 'addition',
    syntax: 'SET TEXT FONT name$ [, points]',
    forms: [form('name$:string points:real?')],
    help: {
      en: 'Sets the size of text in points; 0 keeps it. Whatever the name, the typeface is BIZ UDGothic on every machine.',
      ja: '文字の大きさをポイントで設定します（0 は変更なし）。書体は名前によらず、どの環境でも BIZ UDゴシックです。',
    },
    exceptions: [11073],
    example: { code: 'SET TEXT FONT "", 30\nASK TEXT WIDTH ("ab") w\nPRINT PIXELX(w)', output: ' 40 \n' },
  },
  {
    kind: 'statement',
    name: 'SET TEXT BACKGROUND',
    module: 'addition',
    syntax: 'SET TEXT BACKGROUND mode$',
    forms: [form('mode$:string')],
    help: {
      en: '"OPAQUE" puts colour 0 behind text. "TRANSPARENT", as at first, leaves what is there.',
      ja: '"OPAQUE" では文字の背景を 0 番の色で塗ります。"TRANSPARENT"（初期値）では塗りません。',
    },
    example: pixelExample('DRAW DISK\nSET TEXT BACKGROUND "OPAQUE"\nPLOT TEXT, AT .5, .5: "   "', '.51, .51', 0),
  },
  {
    kind: 'statement',
    name: 'ASK TEXT WIDTH',
    module: 'addition',
    syntax: 'ASK TEXT WIDTH (text$) width',
    forms: [form('(=text$:string >width:real STATUS=>status:integer?')],
    help: {
      en: 'Gives the width that PLOT TEXT would take, in the units of the x axis.',
      ja: 'PLOT TEXT で描いたときの文字列の幅を x 座標の単位で代入します。',
    },
    example: { code: 'SET TEXT HEIGHT .08\nASK TEXT WIDTH ("abcd") w\nPRINT w', output: ' .2 \n' },
  },
];

export const attributeEntries: readonly Entry[] = [...colorEntries, ...styleEntries, ...textEntries];
