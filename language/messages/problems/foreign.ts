import type { Problem } from '../../diagnostic';
import type { Text } from '../text';
import { beyondJis, invalid } from './problem';

/** What ties a feature of Decimal BASIC to its platform, and what to do without it. */
const platformBonds = {
  library: {
    en: 'calls native code in a DLL. Write the procedure in BASIC, or start a separate program with EXECUTE.',
    ja: 'DLL の機械語を呼び出す機能です。手続きを BASIC で書くか、EXECUTE で別のプログラムを起動してください。',
  },
  ole: {
    en: 'controls other Windows programs. Exchange data through a file, such as one with RECTYPE CSV.',
    ja: 'Windows の他のプログラムを操作する機能です。RECTYPE CSV などのファイルでデータを受け渡してください。',
  },
  codePage: {
    en: 'converts text for Windows. Leave it out: files are converted as they are read, and `SET #n: CODING` chooses how they are written.',
    ja: 'Windows 用に文字コードを変換する機能です。ファイルは読むときに自動で変換されるので、取り除いてください。書くときの文字コードは `SET #n: CODING` で選べます。',
  },
  printer: {
    en: 'needs a printer driver. Write to a file, or save the picture, and print that.',
    ja: 'プリンタードライバーを使う機能です。ファイルに書くか図を保存して、それを印刷してください。',
  },
  sound: {
    en: 'plays a file through Windows. Start a player with EXECUTE.',
    ja: 'Windows の機能でファイルを再生します。EXECUTE で再生用のプログラムを起動してください。',
  },
  textWindow: {
    en: "is a further window of Decimal BASIC's. Open a file in its place, with `NAME \"file\"`.",
    ja: '十進BASIC の別のウィンドウを開く機能です。代わりに `NAME "ファイル名"` でファイルを開いてください。',
  },
  serial: {
    en: 'is a serial port. Record its data in a file with another program, and read that.',
    ja: 'シリアルポートです。別のプログラムでデータをファイルに記録して、それを読んでください。',
  },
  metafile: {
    en: 'is a Windows metafile. Save the picture as SVG from the graphics panel, or with --svg.',
    ja: 'Windows のメタファイルです。グラフィックスパネルまたは --svg で SVG として保存してください。',
  },
} satisfies Record<string, Text>;

export type PlatformBond = keyof typeof platformBonds;

/** What to do in place of a statement of True BASIC. */
const trueBasicAdvice = {
  library: {
    en: 'Save the library as text, and write `MERGE "file"` after END.',
    ja: 'ライブラリーをテキストで保存し、END の後に `MERGE "ファイル名"` と書いてください。',
  },
  cursor: {
    en: 'Place text with TAB, or in the picture with `PLOT TEXT, AT x,y: s$`.',
    ja: '文字の位置は TAB で、図の中では `PLOT TEXT, AT x,y: s$` で指定してください。',
  },
  box: {
    en: 'Draw with PLOT LINES, PLOT AREA, DRAW CIRCLE or DRAW DISK.',
    ja: 'PLOT LINES、PLOT AREA、DRAW CIRCLE、DRAW DISK で描いてください。',
  },
  screen: {
    en: 'Remove it. SET VIEWPORT chooses a part of the picture, and SET BITMAP SIZE its size.',
    ja: '削除してください。描く範囲は SET VIEWPORT で、図の大きさは SET BITMAP SIZE で指定できます。',
  },
} satisfies Record<string, Text>;

export type TrueBasicFeature = keyof typeof trueBasicAdvice;

export const foreignProblems = {
  platformBound: (name: string, bond: PlatformBond): Problem => invalid('not-supported',
    `${name} is not supported: it ${platformBonds[bond].en}`, `${name} には対応していません。${platformBonds[bond].ja}`),
  trueBasic: (written: string, feature: TrueBasicFeature): Problem => invalid('other-basic',
    `\`${written}\` is from True BASIC. ${trueBasicAdvice[feature].en}`, `\`${written}\` は True BASIC の書き方です。${trueBasicAdvice[feature].ja}`),
  usedAboveDim: (name: string): Problem => beyondJis('nonstandard-form',
    `In standard BASIC, the DIM of ${name} comes above its first use.`, `規格では ${name} の DIM を、最初に使う行より前に書きます。`),
  trueBasicAddition: (written: string): Problem => beyondJis('addition',
    `\`${written}\` is an addition of True BASIC, not part of the standard.`, `\`${written}\` は True BASIC の独自拡張で、規格にはありません。`),
};
