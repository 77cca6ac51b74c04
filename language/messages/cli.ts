import type { Text } from './text';

const dialectHelp = {
  en: '  --dialect D     decimal (the default), jis or minimal. Beats a `REM dialect: D` in the file',
  ja: '  --dialect D     decimal（既定）、jis、minimal。ファイル中の `REM dialect: D` より優先されます',
};

const didYouMean = (similar: string | undefined): Text =>
  (similar ? { en: ` Did you mean "${similar}"?`, ja: `"${similar}" の誤りではありませんか。` } : { en: '', ja: '' });

/** What the command line says. */
export const cliMessages = {
  usage: (synopses: string): Text => ({ en: `Usage:\n${synopses}`, ja: `使い方:\n${synopses}` }),
  overview: (): Text => ({
    en: `Runs and checks Full BASIC and Decimal BASIC programs.

Usage: fullbasic COMMAND ...

  run FILE        run a program; --png OUT saves its picture
  repl            type, list and run numbered lines at a prompt
  check FILE...   report errors without running; it takes folders too
  format FILE...  indent, write keywords in capitals and add LET
  renumber FILE   give the lines new numbers, or remove them
  convert FILE    rewrite a program to follow JIS X 3003
  build FILE      write a program as one JavaScript file
  lsp, dap        serve an editor, as its language server or its debugger

\`fullbasic COMMAND --help\` lists the options of a command.
\`--lang en|ja\` chooses the language of messages, and \`--version\` prints the version.`,
    ja: `Full BASIC と十進BASIC のプログラムを実行・検査します。

使い方: fullbasic コマンド ...

  run FILE        プログラムを実行します。図は --png OUT で保存します
  repl            行番号付きの行を対話的に入力・表示・実行します
  check FILE...   実行せずに誤りを調べます。フォルダーも指定できます
  format FILE...  字下げをそろえ、キーワードを大文字にし、LET を補います
  renumber FILE   行番号を付け直すか、取り除きます
  convert FILE    プログラムを JIS X 3003 の書き方に直します
  build FILE      プログラムを 1 つの JavaScript ファイルにします
  lsp, dap        エディターの言語サーバー、デバッガーとして動作します

各コマンドのオプションは \`fullbasic コマンド --help\` で表示します。
\`--lang en|ja\` でメッセージの言語を選べます。\`--version\` はバージョンを表示します。`,
  }),
  seeHelp: (command: string): Text => ({
    en: `For more, type: ${command} --help`,
    ja: `詳しくは次を実行してください: ${command} --help`,
  }),
  runHelp: (): Text => ({
    en: `Runs a program.

${dialectHelp.en}
  --arithmetic A  decimal, high, native, complex or rational, for a program with no OPTION ARITHMETIC
  --png OUT       write the final picture as PNG
  --svg OUT       write it as SVG, with lines and text as vectors
  --seed N        start RND from N, and keep RANDOMIZE from reading the clock
  --time-limit S  stop the program after S seconds, and ask no questions
  --memory MB     stop it if it needs more memory (3/4 of the machine's)
  --stack MB      the room for recursion (256)
  --allow P       consent to writing outside the program's folder (write), EXECUTE (execute), or both (write,execute)
  -- ARG...       the arguments of the PROGRAM line

Exit status: 0 END or STOP, 1 unhandled exception, 2 program rejected, 64 bad usage,
66 file unreadable, 73 output unwritable, 124 out of time, 130 stopped by Ctrl-C.`,
    ja: `プログラムを実行します。

${dialectHelp.ja}
  --arithmetic A  OPTION ARITHMETIC のないプログラムの数値型: decimal、high、native、complex、rational
  --png OUT       最後の画面を PNG で保存します
  --svg OUT       線と文字をベクターにして SVG で保存します
  --seed N        RND の種を N にします（RANDOMIZE も時計を使いません）
  --time-limit S  S 秒で中止します。許可の質問はしません
  --memory MB     これ以上のメモリを使うと中止します（搭載量の 3/4）
  --stack MB      再帰に使える領域（256）
  --allow P       フォルダー外への書き込み（write）、EXECUTE（execute）、または両方（write,execute）を許可します
  -- ARG...       PROGRAM 行に渡す引数

終了コード: 0 END または STOP、1 処理されない例外、2 プログラムの誤り、64 使い方の誤り、
66 ファイルを読めない、73 出力できない、124 時間切れ、130 Ctrl-C による中止。`,
  }),
  checkHelp: (): Text => ({
    en: `Reports what is wrong with programs, without running them. A folder stands for every .bas file in and below it.
Several files, or a folder, also get a summary, with the modules of the standard that each program needs.

${dialectHelp.en}
  --format F      text (the default) or json
  --hints         also list what Decimal BASIC allows and the standard does not. JSON always has these

Exit status: 0 no errors, 2 errors, 64 bad usage, 66 file unreadable.`,
    ja: `プログラムを実行せずに誤りを調べます。フォルダーを指定すると、その下のすべての .bas ファイルを調べます。
複数のファイルやフォルダーを調べたときは、各プログラムに必要な規格の機能単位を含む一覧も表示します。

${dialectHelp.ja}
  --format F      text（既定）または json
  --hints         十進BASICでは使えるが規格にない書き方も表示します。json には常に含まれます

終了コード: 0 誤りなし、2 誤りあり、64 使い方の誤り、66 ファイルを読めない。`,
  }),
  formatHelp: (): Text => ({
    en: `Indents programs, writes keywords in capitals and adds LET. The result goes to stdout.

  --write         replace each file, keeping its encoding and line ends
  --check         change nothing; list the files that would change, and exit with 1 if there are any`,
    ja: `字下げをそろえ、キーワードを大文字にし、LET を補います。結果は標準出力に書きます。

  --write         文字コードと改行を保ったままファイルを置き換えます
  --check         変更せず、変更の必要なファイルを表示します。あれば終了コードは 1 です`,
  }),
  renumberHelp: (): Text => ({
    en: `Numbers every line, and makes each reference follow its line. The result goes to stdout.

  --start N       the first number (100)
  --step N        the difference between numbers (10)
  --remove        instead, remove the numbers that nothing refers to
  --write         replace the file, keeping its encoding and line ends`,
    ja: `すべての行に行番号を付け直し、参照も合わせて直します。結果は標準出力に書きます。

  --start N       最初の行番号（100）
  --step N        行番号の増分（10）
  --remove        付け直す代わりに、参照されていない行番号を取り除きます
  --write         文字コードと改行を保ったままファイルを置き換えます`,
  }),
  convertHelp: (): Text => ({
    en: `Rewrites a program to follow JIS X 3003, as far as that can be done without changing what it does.
The result goes to stdout. What is left to do is listed on stderr, and makes the exit status 2.

  --write         replace the file, keeping its encoding and line ends`,
    ja: `動作を変えない範囲で、プログラムを JIS X 3003 の書き方に直します。
結果は標準出力に書きます。手で直す必要のある箇所は標準エラー出力に表示し、終了コードは 2 になります。

  --write         文字コードと改行を保ったままファイルを置き換えます`,
  }),
  buildHelp: (): Text => ({
    en: `Writes a program as one JavaScript file. Run that with: node OUT.js [--png OUT] [--svg OUT] [--seed N] [ARG...]

  -o OUT.js       the file to write
${dialectHelp.en}
  --arithmetic A  decimal, high, native, complex or rational, for a program with no OPTION ARITHMETIC`,
    ja: `プログラムを 1 つの JavaScript ファイルにします。実行するには: node OUT.js [--png OUT] [--svg OUT] [--seed N] [ARG...]

  -o OUT.js       書き出すファイル
${dialectHelp.ja}
  --arithmetic A  OPTION ARITHMETIC のないプログラムの数値型: decimal、high、native、complex、rational`,
  }),
  noOutput: (): Text => ({ en: 'name the file to write, with -o OUT.js.', ja: '書き出すファイルを -o OUT.js で指定してください。' }),
  outputIsInput: (): Text => ({ en: 'the output would replace the program itself.', ja: '出力先がプログラム自身になっています。' }),
  notBuiltIn: (): Text => ({
    en: 'a built file holds just the programs that CHAIN names in quotes, and that existed when it was built',
    ja: 'ビルドしたファイルに含まれるのは、CHAIN に引用符で書かれ、ビルド時に存在したプログラムだけです',
  }),
  lspHelp: (): Text => ({
    en: 'Serves an editor with the Language Server Protocol, on stdin and stdout. The editor starts it.\n' +
      'The language id is fullbasic, and the settings are fullbasic.dialect and fullbasic.arithmetic.',
    ja: '標準入出力で Language Server Protocol のサーバーとして動作します。エディターから起動します。\n' +
      '言語 ID は fullbasic、設定は fullbasic.dialect と fullbasic.arithmetic です。',
  }),
  dapHelp: (): Text => ({
    en: 'Serves an editor with the Debug Adapter Protocol, on stdin and stdout. The editor starts it.\n' +
      'A launch request needs `program`, and may have `args`, `cwd`, `dialect`, `arithmetic`, `seed` and `stopOnEntry`.',
    ja: '標準入出力で Debug Adapter Protocol のアダプターとして動作します。エディターから起動します。\n' +
      'launch 要求には `program` が必要で、`args`、`cwd`、`dialect`、`arithmetic`、`seed`、`stopOnEntry` も指定できます。',
  }),
  noCommand: (): Text => ({ en: 'name a command.', ja: 'コマンドを指定してください。' }),
  unknownCommand: (name: string, similar?: string): Text =>
    /\.bas$/i.test(name)
      ? { en: `to run that file, type: fullbasic run ${name}`, ja: `このファイルを実行するには: fullbasic run ${name}` }
      : {
        en: `there is no command "${name}".${didYouMean(similar).en}`,
        ja: `"${name}" というコマンドはありません。${didYouMean(similar).ja}`,
      },
  unknownOption: (option: string, similar?: string): Text => ({
    en: `there is no option ${option}.${didYouMean(similar).en}`,
    ja: `${option} というオプションはありません。${didYouMean(similar).ja}`,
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
  badLimit: (option: string, value: string, least: number, most: number): Text => ({
    en: `${option} must be a number from ${least} to ${most}, not "${value}".`,
    ja: `${option} には ${least} から ${most} までの数を指定してください（指定された値は "${value}"）。`,
  }),
  hintsOmitted: (count: number): Text => ({
    en: `${count} ${count === 1 ? 'hint' : 'hints'} on what the standard would write otherwise; --hints lists them.`,
    ja: `規格と異なる書き方についてのヒントが ${count} 個あります。--hints で表示します。`,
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
  oneFile: (): Text => ({ en: 'name one file.', ja: 'ファイルを 1 つ指定してください。' }),
  someFiles: (): Text => ({ en: 'name the files.', ja: 'ファイルを指定してください。' }),
  exclusive: (one: string, other: string): Text => ({
    en: `${one} and ${other} cannot be used together.`,
    ja: `${one} と ${other} は同時に指定できません。`,
  }),
  notPositive: (option: string, value: string): Text => ({
    en: `${option} must be a whole number from 1 up, not "${value}".`,
    ja: `${option} には 1 以上の整数を指定してください（指定された値は "${value}"）。`,
  }),
  summaryHeadings: (): Text => ({
    en: 'File|Errors|Warnings|JIS deviations|Needs',
    ja: 'ファイル|誤り|警告|規格外|必要な機能単位',
  }),
  summaryTotal: (files: number, faulty: number): Text => ({
    en: `${files} ${files === 1 ? 'file' : 'files'}, ${faulty} with errors`,
    ja: `${files} 個のファイルのうち ${faulty} 個に誤りがあります`,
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
