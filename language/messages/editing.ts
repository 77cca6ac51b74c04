import type { Text } from './text';

/** What the commands that rewrite a program say. */
export const editingMessages = {
  unknownCommand: (command: string): Text => ({
    en: `This server has no command ${command}.`,
    ja: `このサーバーに ${command} というコマンドはありません。`,
  }),
  brokenLine: (): Text => ({
    en: 'this line has a syntax error, so its line references cannot be told; correct it first',
    ja: 'この行に構文の誤りがあるため、行番号の参照を判別できません。先に直してください',
  }),
  missingTarget: (number: number): Text => ({
    en: `this refers to line ${number}, which cannot be found; correct it first`,
    ja: `参照している ${number} 行が見つかりません。先に直してください`,
  }),
  unusableNumber: (number: number): Text => ({
    en: `the number ${number} is used twice, or stands outside every program unit; correct it first`,
    ja: `行番号 ${number} が重複しているか、どのプログラム単位にも属していません。先に直してください`,
  }),
  numbersRunOut: (last: number, limit: number): Text => ({
    en: `the last line would be ${last}, past the limit of ${limit}; choose a smaller start or step`,
    ja: `最後の行番号が ${last} になり、上限の ${limit} を超えます。開始番号か増分を小さくしてください`,
  }),
  overtaken: (first: number, last: number): Text => ({
    en: `the new numbers, ${first} to ${last}, would meet or pass this line; choose another start or a smaller step`,
    ja: `新しい行番号（${first} から ${last}）がこの行と重なるか、順序が入れ替わります。開始番号を変えるか、増分を小さくしてください`,
  }),
  refused: (line: number, reason: Text): Text => ({
    en: `Nothing was changed. Line ${line}: ${reason.en}.`,
    ja: `変更していません。${line} 行目: ${reason.ja}。`,
  }),
  converted: (): Text => ({ en: 'The program now follows JIS X 3003.', ja: 'プログラムは JIS X 3003 に適合しました。' }),
  partlyConverted: (count: number): Text => ({
    en: `Converted, but ${count === 1 ? 'one place needs' : `${count} places need`} to be changed by hand:`,
    ja: `変換しましたが、手で直す必要のある箇所が ${count} 個あります:`,
  }),
  atLine: (line: number, message: Text): Text => ({ en: `Line ${line}: ${message.en}`, ja: `${line} 行目: ${message.ja}` }),
  fixAll: (): Text => ({ en: 'Fix all like this in the file', ja: 'ファイル内の同じ問題をすべて修正する' }),
  merge: (statement: string): Text => ({ en: `Add \`${statement}\``, ja: `\`${statement}\` を追加する` }),
  convertToJis: (): Text => ({ en: 'Convert to JIS', ja: 'JIS 規格の書き方に変換する' }),
  renumber: (): Text => ({ en: 'Renumber lines', ja: '行番号を付け直す' }),
  addLineNumbers: (): Text => ({ en: 'Add line numbers', ja: '行番号を付ける' }),
  removeLineNumbers: (): Text => ({ en: 'Remove line numbers', ja: '行番号を取り除く' }),
  cannotRename: (): Text => ({
    en: 'Just your own names and line numbers can be renamed.',
    ja: '名前を変更できるのは、自分で付けた名前と行番号だけです。',
  }),
  badName: (name: string): Text => ({
    en: `${name} would not be valid here, or is already in use.`,
    ja: `${name} はここでは使えないか、すでに使われています。`,
  }),
};
