import type { Text } from './text';

/** What is said about a run, wherever it was started. */
export const runnerMessages = {
  awaitingReply: (): Text => ({ en: 'INPUT: type a reply, then Enter.', ja: 'INPUT: 値を入力して Enter を押してください。' }),
  lineNumber: (lineNumber: number): Text => ({ en: `line ${lineNumber}`, ja: `行番号 ${lineNumber}` }),
  mainProgram: (): Text => ({ en: 'the main program', ja: '主プログラム' }),
  inRoutine: (routine: string, place: string): Text => ({ en: `in ${routine}, at ${place}`, ja: `${routine} の中: ${place}` }),
  calledFrom: (routine: string, place: string): Text => ({
    en: `called from ${routine}, at ${place}`,
    ja: `呼び出し元 ${routine}: ${place}`,
  }),
  repeated: (times: number): Text => ({ en: `(the same call ${times} more times)`, ja: `（同じ呼び出しがさらに ${times} 回）` }),
  omittedCalls: (count: number): Text => ({ en: `(and ${count} more calls)`, ja: `（ほかに ${count} 個の呼び出し）` }),
  moreErrors: (count: number): Text => ({ en: `(and ${count} more errors)`, ja: `（ほかに ${count} 個の誤り）` }),
  stopped: (): Text => ({ en: 'The program was stopped.', ja: 'プログラムを中止しました。' }),
  timedOut: (seconds: number): Text => ({
    en: `the program was stopped at the time limit of ${seconds} s. Look for a loop that never ends, or raise --time-limit.`,
    ja: `制限時間の ${seconds} 秒に達したため、プログラムを中止しました。終わらない繰返しがないか確認するか、--time-limit を大きくしてください。`,
  }),
  outOfMemory: (megabytes: number): Text => ({
    en: `exception -100: the program ran out of memory (${megabytes} MB). Look for a string or a recursion that grows without end, or raise --memory or the setting fullbasic.limits.memory.`,
    ja: `exception -100: メモリ（${megabytes} MB）が足りなくなりました。際限なく大きくなる文字列や再帰がないか確認するか、--memory または設定 fullbasic.limits.memory を大きくしてください。`,
  }),
  internalError: (reason: string): Text => ({
    en: `Full BASIC itself failed (${reason}). This is not a fault of your program; please report it, with the program.`,
    ja: `処理系の内部エラーです（${reason}）。プログラムの誤りではありません。プログラムを添えて報告してください。`,
  }),
  typePoint: (canFinish: boolean): Text => ({
    en: `The program waits for a point. Type x,y${canFinish ? ', or an empty line to finish' : ''}:`,
    ja: `点の入力を待っています。x,y を入力してください${canFinish ? '（空行で終了）' : ''}:`,
  }),
  typeValue: (title: string, from: number, to: number): Text => ({
    en: `Type a value for ${title}, from ${from} to ${to}:`,
    ja: `${title} の値を ${from} から ${to} の範囲で入力してください:`,
  }),
  typeChoice: (captions: readonly string[]): Text => {
    const list = captions.map((caption, index) => (caption === String(index + 1) ? caption : `${index + 1} ${caption}`)).join(', ');
    return { en: `Type the number of your choice (${list}):`, ja: `選択肢の番号を入力してください（${list}）:` };
  },
  notUnderstood: (line: string): Text => ({
    en: `${JSON.stringify(line)} is not what the graphic input asks for, and was skipped.`,
    ja: `${JSON.stringify(line)} は図形入力として使えないため、読み飛ばしました。`,
  }),
  noMouse: (): Text => ({
    en: 'There is no mouse here: MOUSE POLL takes lines of x,y,left,right from the input.',
    ja: 'マウスがないため、MOUSE POLL は入力から x,y,左,右 の行を読み取ります。',
  }),
  noSliders: (): Text => ({
    en: 'There are no sliders here: LOCATE VALUE NOWAIT gives the starting value. Run the program in VS Code to move them.',
    ja: 'スライダーがないため、LOCATE VALUE NOWAIT は初期値を返します。VS Code で実行すると動かせます。',
  }),
  noKeyState: (): Text => ({
    en: 'GetKeyState sees no keys here. Run the program in VS Code, or use CHARACTER INPUT NOWAIT.',
    ja: 'ここでは GetKeyState でキーを調べられません。VS Code で実行するか、CHARACTER INPUT NOWAIT を使ってください。',
  }),
};
