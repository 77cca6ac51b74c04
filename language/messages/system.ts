import type { Text } from './text';

/** What a program needs the user's consent for. */
export const permissions = ['write', 'execute'] as const;
export type Permission = (typeof permissions)[number];

const settings: Readonly<Record<Permission, string>> = { write: 'fullbasic.allow.write', execute: 'fullbasic.allow.execute' };

/** How to give a consent that was not given. */
export function wayToAllow(permission: Permission): Text {
  return {
    en: `If you trust the program, run it with \`--allow ${permission}\`, or in VS Code see the setting ${settings[permission]}`,
    ja: `信頼できるプログラムなら \`--allow ${permission}\` を付けて実行するか、VS Code の設定 ${settings[permission]} を確認してください`,
  };
}

/** What is said about dialogs, consent and EXECUTE. */
export const systemMessages = {
  wantsTo: (action: 'write' | 'remove' | 'execute'): Text => ({
    write: { en: 'The program wants to write outside its own folder:', ja: 'プログラムが自分のフォルダーの外に書き込もうとしています:' },
    remove: {
      en: 'The program wants to delete or rename something outside its own folder:',
      ja: 'プログラムが自分のフォルダーの外のものを削除または改名しようとしています:',
    },
    execute: {
      en: 'The program wants to start another program, which can do anything that you can:',
      ja: 'プログラムが別のプログラムを起動しようとしています。起動されたものは、あなたと同じ権限で何でもできます:',
    },
  })[action],
  typedConsent: (wish: Text, subject: string): Text => ({
    en: `${wish.en}\n  ${subject}\nAllow it? y: yes, a: all such until the run ends, Enter: no`,
    ja: `${wish.ja}\n  ${subject}\n許可しますか？ y: はい、a: 実行が終わるまですべて許可、Enter: いいえ`,
  }),
  allow: (): Text => ({ en: 'Allow', ja: '許可' }),
  allowAll: (): Text => ({ en: 'Allow All in This Run', ja: 'この実行ではすべて許可' }),
  refuse: (): Text => ({ en: 'Refuse', ja: '許可しない' }),
  ok: (): Text => ({ en: 'OK', ja: 'OK' }),
  close: (): Text => ({ en: 'Close', ja: '閉じる' }),
  yes: (): Text => ({ en: 'Yes', ja: 'はい' }),
  no: (): Text => ({ en: 'No', ja: 'いいえ' }),
  stopProgram: (): Text => ({ en: 'Stop Program', ja: 'プログラムを中止' }),
  programSays: (name: string): Text => ({ en: `From ${name}`, ja: `${name} からのメッセージ` }),
  programWantsFile: (name: string): Text => ({ en: `${name} asks for a file`, ja: `${name} がファイルを求めています` }),
  programWantsFolder: (name: string): Text => ({ en: `${name} asks for a folder`, ja: `${name} がフォルダーを求めています` }),
  existingFile: (): Text => ({ en: 'An existing file…', ja: '既存のファイル…' }),
  newFile: (): Text => ({ en: 'A new file…', ja: '新しいファイル…' }),
  allFiles: (): Text => ({ en: 'All files', ja: 'すべてのファイル' }),
  notExecuted: (name: string, problem: Text): Text => ({
    en: `"${name}" was not started: ${problem.en}`,
    ja: `"${name}" を起動できません: ${problem.ja}`,
  }),
  noConsentToExecute: (): Text => ({
    en: `EXECUTE needs your consent. ${wayToAllow('execute').en}`,
    ja: `EXECUTE には許可が必要です。${wayToAllow('execute').ja}`,
  }),
  cannotStart: (code: string, file: string): Text => (code === 'ENOENT'
    ? { en: `there is no ${file} in the current folder or on PATH`, ja: `${file} が現在のフォルダーにも PATH にもありません` }
    : { en: `the system refused to start ${file} (${code})`, ja: `システムが ${file} の起動を拒否しました (${code})` }),
  nestedTooDeep: (depth: number): Text => ({
    en: `BASIC programs may EXECUTE one another ${depth} deep; CHAIN has no such limit`,
    ja: `BASIC のプログラムどうしの EXECUTE は ${depth} 段までです。CHAIN にはこの制限がありません`,
  }),
  hasErrors: (): Text => ({ en: 'it has errors', ja: 'プログラムに誤りがあります' }),
};
