import type { StandardModule } from '../catalogue/entry';
import type { ArithmeticName, DialectName } from '../dialect';
import type { Text } from './text';

export const moduleNames: Readonly<Record<StandardModule, Text>> = {
  minimal: { en: 'core, and Minimal BASIC', ja: '中核、基本BASIC' },
  core: { en: 'core', ja: '中核' },
  'enhanced-files': { en: 'enhanced files', ja: '拡充ファイル' },
  graphics: { en: 'graphics', ja: '図形' },
  'real-time': { en: 'real-time', ja: '実時間' },
  fixed: { en: 'fixed decimal', ja: '固定小数点' },
  annex: { en: 'JIS annex', ja: 'JIS 附属書' },
  addition: { en: 'Decimal BASIC', ja: '十進BASIC拡張' },
  'true-basic': { en: 'True BASIC', ja: 'True BASIC 拡張' },
};

/** What the editor says of a program. */
export const editorMessages = {
  origin: (module: StandardModule): Text => {
    if (module === 'addition') return { en: 'Addition of Decimal BASIC', ja: '十進BASICの独自拡張' };
    if (module === 'true-basic') return { en: 'Addition of True BASIC', ja: 'True BASIC の独自拡張' };
    return { en: `Standard: ${moduleNames[module].en}`, ja: `規格: ${moduleNames[module].ja}` };
  },
  exceptions: { en: 'Exceptions', ja: '例外' },
  example: { en: 'Example', ja: '例' },
  prints: { en: 'prints', ja: '出力' },
  propagated: { en: 'It arose in a procedure, so 100000 is added.', ja: '手続きの中で起きた例外なので、100000 が加わっています。' },
  variable: { en: 'variable', ja: '変数' },
  array: { en: 'array', ja: '配列' },
  numeric: { en: 'Numeric ', ja: '数値' },
  string: { en: 'String ', ja: '文字列' },
  byReference: { en: 'passed by reference', ja: '参照渡し' },
  byValue: { en: 'passed by value', ja: '値渡し' },
  inMain: { en: 'of the main program', ja: '主プログラム' },
  inRoutine: (name: string): Text => ({ en: `of ${name}`, ja: name }),
  describe: (type: Text, kind: Text, scope: Text, passing?: Text): Text => ({
    en: passing ? `${type.en}parameter ${scope.en}, ${passing.en}` : `${type.en}${kind.en} ${scope.en}`,
    ja: passing ? `${scope.ja} の${type.ja}引数 (${passing.ja})` : `${scope.ja} の${type.ja}${kind.ja}`,
  }),
  internal: { en: 'Internal: it shares the variables of its unit', ja: '内部手続き: プログラム単位と変数を共有します' },
  external: { en: 'External: it has its own variables', ja: '外部手続き: 独自の変数を持ちます' },
  canChange: (procedure: string): Text => ({
    en: `Passed by reference: ${procedure} can change it.`,
    ja: `参照渡しです。${procedure} の中で値が変わることがあります。`,
  }),
  deviations: (count: number): Text => (count === 0
    ? { en: 'follows JIS', ja: 'JIS 適合' }
    : { en: `${count} JIS ${count === 1 ? 'deviation' : 'deviations'}`, ja: `JIS 規格外 ${count} 件` }),
  chooseDialect: { en: 'Choose the dialect', ja: '方言を選ぶ' },
  chooseArithmetic: { en: 'Choose the arithmetic of programs that have no OPTION ARITHMETIC', ja: 'OPTION ARITHMETIC のないプログラムの数値型を選ぶ' },
  inUse: { en: 'in use', ja: '使用中' },
  firstNumberAndStep: { en: 'The first line number, and the step', ja: '最初の行番号と増分' },
  twoNumbers: { en: 'Type two whole numbers, such as 100, 10', ja: '100, 10 のように 2 つの整数を入力してください' },
  internalError: (reason: string): Text => ({
    en: `Full BASIC could not do this because of a fault of its own: ${reason}`,
    ja: `Full BASIC の内部の誤りのため処理できませんでした: ${reason}`,
  }),
};

export const dialectLabels: Readonly<Record<DialectName, Text>> = {
  decimal: { en: 'Decimal BASIC', ja: '十進BASIC' },
  jis: { en: 'Strict JIS', ja: 'JIS 厳密' },
  minimal: { en: 'Minimal BASIC', ja: '基本BASIC' },
};

export const arithmeticLabels: Readonly<Record<ArithmeticName, Text>> = {
  decimal: { en: '15 digits', ja: '10進15桁' },
  high: { en: '1000 digits', ja: '10進1000桁' },
  native: { en: 'Binary', ja: '2進' },
  complex: { en: 'Complex', ja: '複素数' },
  rational: { en: 'Rational', ja: '有理数' },
  fixed: { en: 'Fixed decimal', ja: '固定小数点' },
};

export const dialectDetails: Readonly<Record<DialectName, Text>> = {
  decimal: { en: 'The standard, with the additions and habits of Decimal BASIC', ja: '規格に、十進BASICの独自拡張と慣用の書き方を加えたもの' },
  jis: { en: 'Whatever JIS X 3003 does not allow is an error', ja: 'JIS X 3003 にない書き方は誤りになります' },
  minimal: { en: 'The older, smaller standard', ja: 'Full BASIC の前の、小さな規格' },
};

/** Fixed decimal is no default, as a program has to give its sizes. */
export const arithmeticDetails: Readonly<Record<Exclude<ArithmeticName, 'fixed'>, Text>> = {
  decimal: { en: '1/3 is .333333333333333, and .1 + .2 is exactly .3', ja: '1/3 は .333333333333333。.1 + .2 はちょうど .3 です' },
  high: { en: '2^3000, to the last digit', ja: '2^3000 も最後の桁まで求められます' },
  native: { en: 'The fastest, with about 16 digits', ja: '最も高速。精度は約 16 桁です' },
  complex: { en: 'SQR(-1) has a value', ja: 'SQR(-1) も計算できます' },
  rational: { en: '1/3 + 1/6 is exactly 1/2', ja: '1/3 + 1/6 はちょうど 1/2 です' },
};
