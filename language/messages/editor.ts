import type { StandardModule } from '../catalogue/entry';
import type { Text } from './text';

export const moduleNames: Readonly<Record<StandardModule, Text>> = {
  minimal: { en: 'Standard: core, and Minimal BASIC', ja: '規格: 中核機能単位、基本BASIC' },
  core: { en: 'Standard: core', ja: '規格: 中核機能単位' },
  'enhanced-files': { en: 'Standard: enhanced files', ja: '規格: 拡充ファイル機能単位' },
  graphics: { en: 'Standard: graphics', ja: '規格: 図形機能単位' },
  'real-time': { en: 'Standard: real-time', ja: '規格: 実時間機能単位' },
  fixed: { en: 'Standard: fixed decimal', ja: '規格: 固定小数点機能単位' },
  annex: { en: 'Standard: JIS annex', ja: '規格: JIS 附属書' },
  addition: { en: 'Addition of Decimal BASIC', ja: '十進BASICの独自拡張' },
};

/** What the editor says of a program. */
export const editorMessages = {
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
  internalError: (reason: string): Text => ({
    en: `Full BASIC could not do this because of a fault of its own: ${reason}`,
    ja: `Full BASIC の内部の誤りのため処理できませんでした: ${reason}`,
  }),
};
