import { type Text, verbatim } from './text';

const reasons: Readonly<Record<string, Text>> = {
  ENOENT: { en: 'there is no such file; check its name and folder', ja: 'ファイルがありません。名前とフォルダを確かめてください' },
  EISDIR: { en: 'this is a folder; name a file in it', ja: 'これはフォルダです。中のファイルを指定してください' },
  EACCES: { en: 'you have no permission to read it', ja: '読み取りの権限がありません' },
};

/** Why a source file cannot be read. The caller names the file. */
export const sourceFileMessages = {
  unreadable: (code: string, message: string): Text => reasons[code === 'ENOTDIR' ? 'ENOENT' : code] ?? verbatim(message),
  tooLarge: (megabytes: number): Text => ({
    en: `it is larger than the ${megabytes} MB that a program may have; keep data in a file of its own`,
    ja: `プログラムの上限の ${megabytes} MB を超えています。データは別のファイルに置いてください`,
  }),
  wouldLoseText: (encoding: string): Text => ({
    en: `not all of it is valid ${encoding}, so rewriting it would lose text`,
    ja: `${encoding} として正しくない部分があるため、書き換えると文字が失われます`,
  }),
  binary: (): Text => ({ en: 'it is not a text file', ja: 'テキストファイルではありません' }),
};
