import type { Text } from './text';

const dialectHelp = {
  en: '  --dialect D     decimal (the default), jis or minimal. Beats a `REM dialect: D` in the file',
  ja: '  --dialect D     decimal（既定）、jis、minimal。ファイル中の `REM dialect: D` より優先されます',
};

/** What the command line says. */
export const cliMessages = {
  usage: (synopses: string): Text => ({ en: `Usage:\n${synopses}`, ja: `使い方:\n${synopses}` }),
  overview: (): Text => ({
    en:
      'Runs and checks Full BASIC and Decimal BASIC programs. `fullbasic COMMAND --help` tells more.\n' +
      '`--lang en|ja` chooses the language of messages, and `--version` prints the version.',
    ja:
      'Full BASIC と十進BASIC のプログラムを実行・検査します。詳しくは `fullbasic コマンド --help` を実行してください。\n' +
      '`--lang en|ja` でメッセージの言語を選べます。`--version` はバージョンを表示します。',
  }),
  runHelp: (): Text => ({
    en: `Runs a program.

${dialectHelp.en}
  --arithmetic A  decimal, high, native, complex or rational, for a program with no OPTION ARITHMETIC
  --png OUT       write the final picture as PNG
  --svg OUT       write it as SVG, with lines and text as vectors
  --seed N        start RND from N, and keep RANDOMIZE from reading the clock
  -- ARG...       the arguments of the PROGRAM line

Exit status: 0 END or STOP, 1 unhandled exception, 2 program rejected, 64 bad usage,
66 file unreadable, 73 output unwritable, 130 stopped by Ctrl-C.`,
    ja: `プログラムを実行します。

${dialectHelp.ja}
  --arithmetic A  OPTION ARITHMETIC のないプログラムの数値型: decimal、high、native、complex、rational
  --png OUT       最後の画面を PNG で保存します
  --svg OUT       線と文字をベクターにして SVG で保存します
  --seed N        RND の種を N にします（RANDOMIZE も時計を使いません）
  -- ARG...       PROGRAM 行に渡す引数

終了コード: 0 END または STOP、1 処理されない例外、2 プログラムの誤り、64 使い方の誤り、
66 ファイルを読めない、73 出力できない、130 Ctrl-C による中止。`,
  }),
  checkHelp: (): Text => ({
    en: `Reports what is wrong with programs, without running them. A folder stands for every .bas file in and below it.

${dialectHelp.en}
  --format F      text (the default) or json

Exit status: 0 no errors, 2 errors, 64 bad usage, 66 file unreadable.`,
    ja: `プログラムを実行せずに誤りを調べます。フォルダーを指定すると、その下のすべての .bas ファイルを調べます。

${dialectHelp.ja}
  --format F      text（既定）または json

終了コード: 0 誤りなし、2 誤りあり、64 使い方の誤り、66 ファイルを読めない。`,
  }),
  lspHelp: (): Text => ({
    en: 'Serves an editor with the Language Server Protocol, on stdin and stdout.',
    ja: '標準入出力で Language Server Protocol のサーバーとして動作します。',
  }),
  dapHelp: (): Text => ({
    en: 'Serves an editor with the Debug Adapter Protocol, on stdin and stdout.',
    ja: '標準入出力で Debug Adapter Protocol のアダプターとして動作します。',
  }),
  noCommand: (): Text => ({ en: 'name a command.', ja: 'コマンドを指定してください。' }),
  unknownCommand: (name: string): Text =>
    /\.bas$/i.test(name)
      ? { en: `to run that file, type: fullbasic run ${name}`, ja: `このファイルを実行するには: fullbasic run ${name}` }
      : { en: `there is no command "${name}".`, ja: `"${name}" というコマンドはありません。` },
  unknownOption: (option: string): Text => ({
    en: `there is no option ${option}.`,
    ja: `${option} というオプションはありません。`,
  }),
  missingValue: (option: string): Text => ({ en: `${option} needs a value.`, ja: `${option} には値が必要です。` }),
  badValue: (option: string, value: string, values: readonly string[]): Text => ({
    en: `${option} cannot be "${value}". Use one of: ${values.join(', ')}.`,
    ja: `${option} に "${value}" は指定できません。${values.join('、')} のいずれかにしてください。`,
  }),
  badSeed: (value: string): Text => ({
    en: `--seed must be a whole number from 0 up, not "${value}".`,
    ja: `--seed には 0 以上の整数を指定してください（指定された値は "${value}"）。`,
  }),
  nothingToRun: (): Text => ({ en: 'name the file to run.', ja: '実行するファイルを指定してください。' }),
  nothingToCheck: (): Text => ({
    en: 'name the files or folders to check.',
    ja: '検査するファイルまたはフォルダーを指定してください。',
  }),
  extraOperand: (operand: string): Text => ({
    en: `only one file can be run. To give "${operand}" to the program, put -- before it.`,
    ja: `実行できるファイルは 1 つです。"${operand}" をプログラムに渡すには、その前に -- を書いてください。`,
  }),
  noPrograms: (): Text => ({ en: 'there is no .bas file in this folder.', ja: 'このフォルダーには .bas ファイルがありません。' }),
  pictureNotSaved: (): Text => ({
    en: 'the program drew a picture; add --png FILE or --svg FILE to save it.',
    ja: 'プログラムは図を描きました。保存するには --png ファイル名 または --svg ファイル名 を付けてください。',
  }),
  nothingDrawn: (file: string): Text => ({
    en: `the program drew nothing, so ${file} was not written.`,
    ja: `何も描かれなかったため、${file} は作成しませんでした。`,
  }),
  cannotWrite: (file: string, reason: string): Text => ({
    en: `cannot write ${file} (${reason}).`,
    ja: `${file} に書き込めません（${reason}）。`,
  }),
};
