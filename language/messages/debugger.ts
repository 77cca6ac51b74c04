import type { Text } from './text';

export const debuggerMessages = {
  mainProgram: (): Text => ({ en: 'Main program', ja: '主プログラム' }),
  routine: (kind: string, name: string): Text => ({ en: `${kind.toUpperCase()} ${name}`, ja: `${kind.toUpperCase()} ${name}` }),
  gosubIn: (routine: Text): Text => ({ en: `GOSUB in ${routine.en}`, ja: `${routine.ja} の GOSUB` }),
  handlerIn: (routine: Text): Text => ({ en: `Handler in ${routine.en}`, ja: `${routine.ja} の例外処理区` }),
  unknownVariable: (name: string): Text => ({ en: `There is no variable ${name} here.`, ja: `ここには変数 ${name} がありません。` }),
  notAVariable: (): Text => ({
    en: 'This needs a variable or one element of an array.',
    ja: '変数か、配列の要素を 1 つ指定してください。',
  }),
  notUnderstood: (text: string): Text => ({
    en: `"${text}" is not a BASIC expression.`,
    ja: `「${text}」は BASIC の式として読めません。`,
  }),
  notInConsole: (): Text => ({
    en: 'Declarations, blocks, keyboard input and statements that jump or stop cannot be run from the debugger.',
    ja: '宣言、ブロック、キーボード入力、分岐や停止をする文は、デバッガーからは実行できません。',
  }),
  noResource: (): Text => ({
    en: 'This part of the program uses no such channels or DATA.',
    ja: 'プログラムのこの部分では、その経路や DATA を使っていません。',
  }),
  hasEffects: (): Text => ({
    en: 'Evaluating this could change the program. Run it in the debug console if you mean to.',
    ja: 'この式を計算するとプログラムの状態が変わる可能性があります。実行する場合はデバッグ コンソールに入力してください。',
  }),
  endlessEvaluation: (): Text => ({
    en: 'This ran for too long and was cut short.',
    ja: '計算が終わらないため、途中で打ち切りました。',
  }),
  keptShape: (array: string): Text => ({
    en: `The elements were set, but the bounds stay ${array}, since the program never changes them.`,
    ja: `要素の値は変わりましたが、添字の範囲は ${array} のままです。プログラムが範囲を変えない配列だからです。`,
  }),
  exception: (code: number, message: Text): Text => ({
    en: `exception ${code}: ${message.en}`,
    ja: `例外 ${code}: ${message.ja}`,
  }),
  noSuchFrame: (): Text => ({
    en: 'There is no such call on the stack.',
    ja: 'その呼び出しはコール スタックにありません。',
  }),
  ports: (): Text => ({
    en: 'Shared data and events',
    ja: '共用データと事象',
  }),
  surroundings: (): Text => ({
    en: 'Files, DATA and graphics',
    ja: 'ファイル・DATA・グラフィックス',
  }),
  nextDatum: (position: number, count: number, datum: string): Text => ({
    en: `next is ${datum} (${position} of ${count})`,
    ja: `次は ${datum}（${count} 個中 ${position} 番目）`,
  }),
  noMoreData: (count: number): Text => ({
    en: `all ${count} have been read`,
    ja: `${count} 個すべて読み終えました`,
  }),
  changed: (name: string, before: string, after: string): Text => ({
    en: `${name} changed from ${before} to ${after}.`,
    ja: `${name} が ${before} から ${after} に変わりました。`,
  }),
  badCondition: (condition: string, reason: Text): Text => ({
    en: `The breakpoint's condition "${condition}" could not be tested: ${reason.en}`,
    ja: `ブレークポイントの条件「${condition}」を判定できません: ${reason.ja}`,
  }),
  notACondition: (): Text => ({
    en: 'Write a comparison, such as i = 5.',
    ja: 'i = 5 のような比較を書いてください。',
  }),
  badHitCount: (): Text => ({
    en: 'Write a hit count as 5, >= 5 or % 5.',
    ja: 'ヒット カウントは 5、>= 5、% 5 のように書いてください。',
  }),
  noProcedure: (name: string): Text => ({
    en: `The running program has no procedure ${name}.`,
    ja: `実行中のプログラムに ${name} という手続きはありません。`,
  }),
  exceptionCodes: (): Text => ({
    en: 'EXTYPE values, such as 2001, 3000 TO 3999',
    ja: 'EXTYPE の値（例: 2001, 3000 TO 3999）',
  }),
  breakStatement: (): Text => ({
    en: 'Stopped by BREAK.',
    ja: 'BREAK 文で停止しました。',
  }),
  goingBack: (): Text => ({
    en: 'Going back…',
    ja: '実行を巻き戻しています…',
  }),
  gaveUp: (): Text => ({
    en: 'Going back was cancelled. The program is paused at the earlier point that the replay had reached.',
    ja: '巻き戻しを中止しました。再実行が進んだところで一時停止しています。',
  }),
  historyTooLong: (): Text => ({
    en: 'Cannot go back: this run has read more input than can be remembered.',
    ja: '入力の量が記録できる上限を超えたため、この実行は巻き戻せません。',
  }),
  exhausted: (code: number): Text => ({
    en: `Cannot go back: the program ran out of memory (exception ${code}), which would not repeat exactly.`,
    ja: `メモリー不足（例外 ${code}）は正確に再現できないため、この実行は巻き戻せません。`,
  }),
  pastIsFixed: (): Text => ({
    en: 'Nothing can be changed here: the program changed a file after this point. Go forward past that, or restart.',
    ja: 'この時点より後でファイルを書き換えているため、ここでは変更できません。その先まで進めるか、再起動してください。',
  }),
  outputUndone: (): Text => ({
    en: 'Went back to before any output.',
    ja: '何も出力していない時点まで戻りました。',
  }),
  outputEnds: (tail: string): Text => ({
    en: `Went back. The output now ends:\n${tail}`,
    ja: `巻き戻しました。この時点の出力の末尾:\n${tail}`,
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
