import type { Text } from './text';

export const debuggerMessages = {
  mainProgram: (): Text => ({ en: 'Main program', ja: '主プログラム' }),
  routine: (kind: string, name: string): Text => ({ en: `${kind.toUpperCase()} ${name}`, ja: `${kind.toUpperCase()} ${name}` }),
  gosubIn: (routine: Text): Text => ({ en: `GOSUB in ${routine.en}`, ja: `${routine.ja} の GOSUB` }),
  handlerIn: (routine: Text): Text => ({ en: `Handler in ${routine.en}`, ja: `${routine.ja} の例外処理区` }),
  notAVariable: (): Text => ({
    en: 'The debugger can show a variable, an array or an element such as a(i,2), but not other expressions.',
    ja: '表示できるのは変数、配列、a(i,2) のような配列要素です。そのほかの式は計算できません。',
  }),
  unknownVariable: (name: string): Text => ({ en: `There is no variable ${name} here.`, ja: `ここには変数 ${name} がありません。` }),
  outsideArray: (subscripts: readonly number[], array: string): Text => ({
    en: `(${subscripts.join(',')}) is outside ${array}.`,
    ja: `(${subscripts.join(',')}) は ${array} の範囲外です。`,
  }),
  notStopped: (): Text => ({ en: 'The program is not paused.', ja: 'プログラムは一時停止していません。' }),
  noStatement: (): Text => ({ en: 'No statement runs on or after this line.', ja: 'この行以降に実行される文がありません。' }),
  notInProgram: (): Text => ({ en: 'This file is not part of the running program.', ja: 'このファイルは実行中のプログラムに含まれていません。' }),
  unhandledExceptions: (): Text => ({ en: 'Unhandled exceptions', ja: '処理されない例外' }),
  allExceptions: (): Text => ({ en: 'All exceptions', ja: 'すべての例外' }),
  badLaunchSetting: (name: string, expected: string): Text => ({
    en: `"${name}" in the launch configuration must be ${expected}.`,
    ja: `起動構成の "${name}" には ${expected} を指定してください。`,
  }),
  unsupportedRequest: (command: string): Text => ({
    en: `The Full BASIC debugger does not support "${command}".`,
    ja: `Full BASIC のデバッガーは "${command}" に対応していません。`,
  }),
  pictureNotShown: (): Text => ({
    en: 'This program draws. To see the picture, run it in VS Code, or with `fullbasic run --png FILE` or `--svg FILE`.',
    ja: 'このプログラムは図を描きます。VS Code で実行するか、`fullbasic run --png ファイル` または `--svg ファイル` で保存してください。',
  }),
};
