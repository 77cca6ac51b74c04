import type { Text } from './text';

const help = (): Text => ({
  en: `A line that starts with a number is stored, in place of any with that number. A number alone deletes its line.
Anything else is a command, or a statement that runs at once and keeps its variables.

  LIST [lines]          show the program, or some lines: 100, 200 TO 290, FIRST TO 50, 900 TO LAST
  DELETE lines          remove those lines
  EXTRACT lines         remove all but those lines
  RENUMBER [from TO to] [AT 100] [STEP 10]
                        give lines new numbers; GOTO and the like follow them
  RUN                   run the program; its variables can be printed afterwards
  LOAD "name"           read a program
  SAVE ["name"]         write it
  NEW                   forget the program and the variables
  BYE                   leave (or Ctrl-D)

Up and Down recall earlier lines. Ctrl-C stops a program. GSAVE "name.png" saves what has been drawn.`,
  ja: `番号で始まる行はプログラムに入ります（同じ番号の行は置き換わります）。番号だけを入力すると、その行を消します。
それ以外はコマンドか、すぐに実行される文です。変数の値は次の文に引き継がれます。

  LIST [範囲]           プログラムを表示します。範囲の例: 100, 200 TO 290, FIRST TO 50, 900 TO LAST
  DELETE 範囲           その範囲の行を消します
  EXTRACT 範囲          その範囲の行だけを残します
  RENUMBER [始め TO 終わり] [AT 100] [STEP 10]
                        行番号を付け直します。GOTO などの参照も直します
  RUN                   プログラムを実行します。実行後に変数の値を PRINT できます
  LOAD "名前"           プログラムを読み込みます
  SAVE ["名前"]         プログラムを保存します
  NEW                   プログラムと変数を消します
  BYE                   終了します（Ctrl-D でも可）

↑ と ↓ で前の入力を呼び出せます。Ctrl-C で実行を中止します。描いた図は GSAVE "名前.png" で保存できます。`,
});

/** What `fullbasic repl` says. */
export const replMessages = {
  help,
  greeting: (): Text => ({
    en: 'Full BASIC. Type a statement, or numbered lines and RUN. HELP lists the commands, and BYE leaves.',
    ja: 'Full BASIC です。文を入力するか、番号を付けた行を入力して RUN してください。HELP でコマンドの一覧、BYE で終了します。',
  }),
  malformed: (form: string): Text => ({ en: `Write this command as: ${form}`, ja: `このコマンドの書き方: ${form}` }),
  similarCommand: (name: string): Text => ({
    en: `That is neither a command nor a statement. Did you mean ${name}?`,
    ja: `そのようなコマンドや文はありません。${name} の誤りではありませんか。`,
  }),
  backwards: (from: number, to: number): Text => ({
    en: `${from} TO ${to} runs backwards. Write ${to} TO ${from}.`,
    ja: `${from} TO ${to} は順序が逆です。${to} TO ${from} と書いてください。`,
  }),
  zeroNumbering: (): Text => ({ en: 'AT and STEP must be 1 or more.', ja: 'AT と STEP には 1 以上の整数を指定してください。' }),
  badLineNumber: (limit: number): Text => ({
    en: `A line number must be from 1 to ${limit}.`,
    ja: `行番号は 1 から ${limit} までの整数にしてください。`,
  }),
  usePrint: (expression: string): Text => ({
    en: `A number at the start is a line number. To calculate, type: PRINT ${expression}`,
    ja: `先頭の数は行番号とみなされます。計算するには次のように入力してください: PRINT ${expression}`,
  }),
  noProgram: (): Text => ({
    en: 'There is no program yet. Type numbered lines, such as 10 PRINT "Hello", or LOAD "name".',
    ja: 'まだプログラムがありません。10 PRINT "Hello" のように番号を付けて入力するか、LOAD "名前" で読み込んでください。',
  }),
  noSuchLines: (first: number, last: number): Text => ({
    en: `There is no such line. The program runs from ${first} to ${last}; LIST shows it.`,
    ja: `該当する行がありません。プログラムは ${first} 行から ${last} 行までです。LIST で確認できます。`,
  }),
  lineNumberInStatement: (): Text => ({
    en: 'A statement that runs at once cannot have or name a line number, so it was not run. Put it in the program, and RUN.',
    ja: 'すぐに実行する文では行番号を使えないため、実行しませんでした。プログラムの行として入力し、RUN してください。',
  }),
  numbersForgotten: (): Text => ({
    en: 'The arithmetic has changed, so the numeric variables start again from 0.',
    ja: '数値型が変わったため、数値変数は 0 に戻ります。',
  }),
  aboutFile: (name: string, problem: Text): Text => ({ en: `${name}: ${problem.en}`, ja: `${name}: ${problem.ja}` }),
  numbered: (name: string): Text => ({
    en: `The lines of ${name} did not all have rising numbers, so they have been numbered from 100.`,
    ja: `${name} には昇順の行番号のない行があったため、100 から行番号を付けました。`,
  }),
  cannotNumber: (name: string, line: number, reason: Text): Text => ({
    en: `${name}:${line}: ${reason.en}. The file needs line numbers here, and was not loaded.`,
    ja: `${name}:${line}: ${reason.ja}。行番号を付けられないため、読み込みませんでした。`,
  }),
  strayText: (name: string): Text => ({
    en: `${name} has a line that cannot be given a number, and was not loaded. \`fullbasic check\` shows which.`,
    ja: `${name} には行番号を付けられない行があるため、読み込みませんでした。\`fullbasic check\` で場所を確認できます。`,
  }),
  noFileName: (): Text => ({
    en: 'The program has no name yet. Type SAVE "name".',
    ja: 'プログラムにまだ名前がありません。SAVE "名前" と入力してください。',
  }),
  saved: (file: string): Text => ({ en: `Saved ${file}.`, ja: `${file} を保存しました。` }),
  replaceFile: (file: string): Text => ({ en: `${file} exists already. Replace it?`, ja: `${file} はすでにあります。置き換えますか。` }),
  discardChanges: (): Text => ({
    en: 'The program has changes that are not saved. Throw them away?',
    ja: 'プログラムに保存していない変更があります。捨ててもよいですか。',
  }),
  drawing: (): Text => ({
    en: 'A terminal cannot show the picture. GSAVE "picture.png" saves it.',
    ja: '端末には図を表示できません。GSAVE "picture.png" で保存できます。',
  }),
  restarted: (): Text => ({ en: 'The program is kept, but the variables are lost.', ja: 'プログラムは残っていますが、変数の値は失われました。' }),
  commandHelp: (): Text => ({
    en: `Edits and runs a program line by line, starting with FILE if one is named. The options are those of \`run\`.\n\n${help().en}`,
    ja: `プログラムを 1 行ずつ入力して実行します。FILE を指定すると、最初に読み込みます。オプションは \`run\` と同じです。\n\n${help().ja}`,
  }),
};
