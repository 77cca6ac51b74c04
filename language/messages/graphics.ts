import { wayToAllow } from './system';
import type { Text } from './text';

const short = (value: number): number => Number(value.toPrecision(15));
const listed = (values: readonly number[]): string => values.map(short).join(',');

const fileProblems: Readonly<Record<string, Text>> = {
  missing: { en: 'there is no such file or folder', ja: 'ファイルまたはフォルダーがありません' },
  denied: { en: 'permission is denied', ja: 'アクセスが許可されていません' },
  refused: {
    en: `it is outside the program's folder. ${wayToAllow('write').en}`,
    ja: `プログラムのフォルダーの外です。${wayToAllow('write').ja}`,
  },
  folder: { en: 'it is a folder', ja: 'これはフォルダーです' },
  full: { en: 'the disk is full', ja: 'ディスクに空きがありません' },
};

/** Sentences for the exceptions of graphics statements. */
export const graphicsMessages = {
  unknownWord: (word: string, choices: readonly string[]): Text => ({
    en: `"${word}" is not one of ${choices.join(', ')}`,
    ja: `"${word}" は指定できません。${choices.join(', ')} のいずれかにしてください`,
  }),
  outOfRange: (name: string, value: number, from: number, to: number): Text => ({
    en: `${name} must be from ${short(from)} to ${short(to)}, but is ${short(value)}`,
    ja: `${name} には ${short(from)} から ${short(to)} までの値を指定してください（指定された値は ${short(value)}）`,
  }),
  emptyRectangle: (edges: readonly number[]): Text => ({
    en: `the rectangle ${listed(edges)} has no width or no height; the order is left, right, bottom, top`,
    ja: `範囲 ${listed(edges)} は幅または高さが 0 です。左端, 右端, 下端, 上端の順に指定してください`,
  }),
  reversedRectangle: (edges: readonly number[]): Text => ({
    en: `the rectangle ${listed(edges)} is reversed; the order is left, right, bottom, top`,
    ja: `範囲 ${listed(edges)} は向きが逆です。左端, 右端, 下端, 上端の順に指定してください`,
  }),
  rectangleOutside: (edges: readonly number[], width: number, height: number): Text => ({
    en: `the rectangle ${listed(edges)} must lie within ${listed([0, width, 0, height])}`,
    ja: `範囲 ${listed(edges)} は ${listed([0, width, 0, height])} の中に収めてください`,
  }),
  coordinatesInPicture: (): Text => ({
    en: 'coordinates and clipping cannot be set while a picture is being drawn; set them before DRAW',
    ja: '絵の描画中は座標系とクリップを変更できません。DRAW の前に設定してください',
  }),
  badIntensities: (red: number, green: number, blue: number): Text => ({
    en: `red, green and blue must each be from 0 to 1, but are ${listed([red, green, blue])}`,
    ja: `赤・緑・青の強さは 0 から 1 までで指定してください（指定された値は ${listed([red, green, blue])}）`,
  }),
  textHeight: (height: number): Text => ({
    en: `the size of text must be more than 0, but is ${short(height)}`,
    ja: `文字の大きさは正の数で指定してください（指定された値は ${short(height)}）`,
  }),
  pointArrays: (first: string, second: string | undefined): Text => (second === undefined
    ? {
      en: `${first} holds no points: give two vectors, a matrix with two columns, or a vector of complex numbers`,
      ja: `${first} は点の並びとして使えません。2 つの 1 次元配列、2 列の 2 次元配列、または複素数の 1 次元配列を指定してください`,
    }
    : { en: `${first} and ${second} must have the same number of elements`, ja: `${first} と ${second} の要素数が一致しません` }),
  tooFewPoints: (count: number, fewest: number): Text => ({
    en: `this figure needs at least ${fewest} points, but has ${count}`,
    ja: `この図形には ${fewest} 個以上の点が必要ですが、${count} 個しかありません`,
  }),
  pointCount: (name: string, count: number, wanted: number): Text => ({
    en: `${name} takes ${wanted} points, not ${count}`,
    ja: `${name} には点を ${wanted} 個指定してください（指定されたのは ${count} 個）`,
  }),
  notFourByFour: (array: string): Text => ({
    en: `a transform is a 4 by 4 matrix, which ${array} is not`,
    ja: `変形には 4 行 4 列の行列が必要です。${array} は使えません`,
  }),
  pointAtInfinity: (x: number, y: number): Text => ({
    en: `the current transform sends the point (${listed([x, y])}) to infinity`,
    ja: `現在の変形では点 (${listed([x, y])}) が無限遠に移ります`,
  }),
  singularTransform: (): Text => ({
    en: 'the current transform flattens the plane, so it cannot be undone',
    ja: '現在の変形には逆変換がありません',
  }),
  farOutside: (): Text => ({
    en: 'the point is too far outside the window for its pixel to have a number',
    ja: '点がウィンドウから離れすぎていて、ピクセルの番号を求められません',
  }),
  rightAngleShear: (): Text => ({ en: 'SHEAR by a right angle is infinite', ja: '直角の SHEAR は無限大になります' }),
  bitmapSize: (width: number, height: number, maxSide: number, maxPixels: number): Text => ({
    en: `a bitmap cannot be ${width} by ${height}: each side is from 2 to ${maxSide} pixels, with at most ${maxPixels} in all`,
    ja: `${width}×${height} のビットマップは作れません。各辺は 2～${maxSide} ピクセル、全体で ${maxPixels} ピクセルまでです`,
  }),
  imageFile: (name: string, access: 'read' | 'write', problem: string, reason: string): Text => ({
    en: `cannot ${access} "${name}": ${fileProblems[problem]?.en ?? reason}`,
    ja: `"${name}" ${access === 'read' ? 'を読み込めません' : 'に書き込めません'}: ${fileProblems[problem]?.ja ?? reason}`,
  }),
  notAnImage: (name: string): Text => ({
    en: `"${name}" is damaged, or is not a BMP, PNG, JPEG, GIF or TIFF picture`,
    ja: `"${name}" は壊れているか、BMP・PNG・JPEG・GIF・TIFF のいずれの画像でもありません`,
  }),
  unknownImageFormat: (name: string): Text => ({
    en: `cannot save "${name}": end the name with .png, .bmp, .jpg or .tif`,
    ja: `"${name}" の形式では保存できません。拡張子を .png、.bmp、.jpg、.tif のいずれかにしてください`,
  }),
  noSuchDevice: (device: number, count: number): Text => ({
    en: `there is no input device ${device}; they are numbered from 1 to ${count}`,
    ja: `入力装置 ${device} はありません。番号は 1 から ${count} までです`,
  }),
  startOffScreen: (x: number, y: number): Text => ({
    en: `the starting point (${listed([x, y])}) is outside the picture`,
    ja: `初期位置 (${listed([x, y])}) が描画領域の外にあります`,
  }),
  inputEnded: (): Text => ({
    en: 'the program waits for graphic input, but the input has ended',
    ja: '図形入力を待っていますが、入力が終了しています',
  }),
};
