import { type Entry, form } from './entry';

export const systemEntries: readonly Entry[] = [
  {
    kind: 'function', name: 'DATE', module: 'core', result: 'integer',
    syntax: 'DATE',
    forms: [form('')],
    help: {
      en: 'Today as YYDDD: two digits of the year, and the day of the year.',
      ja: '今日の日付を YYDDD (西暦の下 2 桁と、年の初めからの日数) で表した数値です。',
    },
    example: { code: 'PRINT SGN(DATE)', output: ' 1 \n' },
  },
  {
    kind: 'function', name: 'TIME', module: 'core', result: 'real',
    syntax: 'TIME',
    forms: [form('')],
    help: {
      en: 'The seconds since midnight, in hundredths.',
      ja: '午前 0 時からの秒数です。100 分の 1 秒まで表します。',
    },
    example: { code: 'IF TIME < 86400 THEN PRINT "today"', output: 'today\n' },
  },
  {
    kind: 'function', name: 'DATE$', module: 'core', result: 'string',
    syntax: 'DATE$',
    forms: [form('')],
    help: {
      en: 'Today as "YYYYMMDD".',
      ja: '今日の日付を "YYYYMMDD" の形で表した文字列です。',
    },
    example: { code: 'PRINT LEN(DATE$)', output: ' 8 \n' },
  },
  {
    kind: 'function', name: 'TIME$', module: 'core', result: 'string',
    syntax: 'TIME$',
    forms: [form('')],
    help: {
      en: 'The time of day as "HH:MM:SS".',
      ja: '現在の時刻を "HH:MM:SS" の形で表した文字列です。',
    },
    example: { code: 'PRINT LEN(TIME$)', output: ' 8 \n' },
  },
  {
    kind: 'statement', name: 'WAIT DELAY', module: 'real-time', exceptions: [12004],
    syntax: 'WAIT DELAY seconds',
    forms: [form('seconds:real')],
    help: {
      en: 'Waits for a time.',
      ja: '指定した秒数だけ待ちます。',
    },
    example: { code: 'WAIT DELAY .01\nPRINT "later"', output: 'later\n' },
  },
  {
    kind: 'statement', name: 'PAUSE', module: 'addition', exceptions: [12004],
    syntax: 'PAUSE [message$]\nPAUSE seconds',
    forms: [form('message$:string?'), form('seconds:real')],
    help: {
      en: 'Shows a message and waits for the user, or waits for a time.',
      ja: 'メッセージを表示して利用者の応答を待つか、指定した秒数だけ待ちます。',
    },
    example: { code: 'PAUSE .01\nPRINT "later"', output: 'later\n' },
  },
  {
    kind: 'statement', name: 'BEEP', module: 'addition',
    syntax: 'BEEP [hertz, milliseconds]',
    forms: [form(''), form('hertz:real milliseconds:real')],
    help: {
      en: "Rings the terminal's bell, and waits for the time given. The pitch is the terminal's own.",
      ja: '端末のベルを鳴らし、指定した時間だけ待ちます。音の高さは端末で決まります。',
    },
    example: { code: 'BEEP', output: '\x07' },
  },
  {
    kind: 'function', name: 'CONFIRM$', module: 'addition', result: 'string', hasEffects: true,
    syntax: 'CONFIRM$(question$)',
    forms: [form('question$:string')],
    help: {
      en: 'Asks a question, and gives "YES" or "NO".',
      ja: '質問をして、答えを "YES" か "NO" で返します。',
    },
    example: { code: 'PRINT CONFIRM$("Again?")', input: 'y\n', output: 'Again? [y/n] y\nYES\n' },
  },
  {
    kind: 'function', name: 'FILES', module: 'addition', result: 'integer',
    syntax: 'FILES(pattern$)',
    forms: [form('pattern$:string')],
    help: {
      en: 'The number of files whose names match a pattern with `*` and `?`.',
      ja: '`*` や `?` を使った型に名前が合うファイルの個数です。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nPRINT FILES("*.txt")', output: ' 1 \n' },
  },
  {
    kind: 'statement', name: 'FILE LIST', module: 'addition', exceptions: [5001],
    syntax: 'FILE LIST pattern$, names$',
    forms: [form('pattern$:string names$:string-array/1')],
    help: {
      en: 'Fills a string vector with the names of the files that match a pattern.',
      ja: '型に名前が合うファイルの一覧を文字列配列に入れます。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nDIM n$(9)\nFILE LIST "*.txt", n$\nPRINT n$(1)',
      output: 'notes.txt\n',
    },
  },
  {
    kind: 'statement', name: 'FILE DELETE', module: 'addition', aliases: ['KILL', 'UNSAVE'], exceptions: [9000, 9003],
    syntax: 'FILE DELETE file$',
    forms: [form('file$:string')],
    help: {
      en: 'Deletes a file.',
      ja: 'ファイルを削除します。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nFILE DELETE "notes.txt"\nPRINT FILES("*.txt")', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'FILE RENAME', module: 'addition', exceptions: [9000, 9003, 9004],
    syntax: 'FILE RENAME old$, new$',
    forms: [form('old$:string new$:string')],
    help: {
      en: 'Gives a file another name, unless that name is taken.',
      ja: 'ファイルの名前を変えます。同じ名前のファイルがあるときは変えません。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nFILE RENAME "notes.txt", "notes.old"\nPRINT FILES("*.old")',
      output: ' 1 \n',
    },
  },
  {
    kind: 'statement', name: 'FILE SPLITNAME', module: 'addition',
    syntax: 'FILE SPLITNAME(path$) folder$, name$, extension$',
    forms: [form('(=path$:string >folder$:string >name$:string >extension$:string')],
    help: {
      en: 'Splits a path. The folder keeps its last separator, and the extension its dot.',
      ja: 'パスを分解します。フォルダには最後の区切りが、拡張子にはピリオドが付きます。',
    },
    example: { code: 'FILE SPLITNAME("work/a.bas") d$, n$, e$\nPRINT d$; " "; n$; " "; e$', output: 'work/ a .bas\n' },
  },
  {
    kind: 'statement', name: 'FILE GETNAME', module: 'addition',
    syntax: 'FILE GETNAME file$ [, extension$]',
    forms: [form('>file$:string extension$:string?')],
    help: {
      en: 'Asks the user for the name of a file. An empty reply gives "".',
      ja: 'ファイル名を利用者に尋ねます。何も入力しなければ "" になります。',
    },
    example: { code: 'FILE GETNAME f$\nPRINT f$', input: 'a.txt\n', output: 'File? a.txt\na.txt\n' },
  },
  {
    kind: 'statement', name: 'FILE GETOPENNAME', module: 'addition',
    syntax: 'FILE GETOPENNAME file$ [, extension$]',
    forms: [form('>file$:string extension$:string?')],
    help: {
      en: 'Asks the user for a file to read. Choosing none gives "".',
      ja: '読み込むファイルを利用者に尋ねます。選ばなければ "" になります。',
    },
    example: { code: 'FILE GETOPENNAME f$, "txt"\nPRINT f$', input: 'a.txt\n', output: 'File (txt)? a.txt\na.txt\n' },
  },
  {
    kind: 'statement', name: 'FILE GETSAVENAME', module: 'addition',
    syntax: 'FILE GETSAVENAME file$ [, extension$]',
    forms: [form('>file$:string extension$:string?')],
    help: {
      en: 'Asks the user for a file to write. Choosing none gives "".',
      ja: '書き込むファイルを利用者に尋ねます。選ばなければ "" になります。',
    },
    example: { code: 'FILE GETSAVENAME f$\nPRINT f$', input: 'a.txt\n', output: 'File? a.txt\na.txt\n' },
  },
  {
    kind: 'statement', name: 'DIRECTORY GETNAME', module: 'addition',
    syntax: 'DIRECTORY GETNAME folder$',
    forms: [form('>folder$:string')],
    help: {
      en: 'Asks the user for the name of a folder.',
      ja: 'フォルダ名を利用者に尋ねます。',
    },
    example: { code: 'DIRECTORY GETNAME d$\nPRINT d$', input: 'work\n', output: 'Directory? work\nwork\n' },
  },
  {
    kind: 'statement', name: 'SET DIRECTORY', module: 'addition', exceptions: [9000, 9003],
    syntax: 'SET DIRECTORY folder$',
    forms: [form('folder$:string')],
    help: {
      en: "Changes the folder from which file names start. At first it is the program's own.",
      ja: 'ファイル名の基準になるフォルダを変えます。最初はプログラムのあるフォルダです。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nMAKE DIRECTORY "empty"\nSET DIRECTORY "empty"\nPRINT FILES("*")',
      output: ' 0 \n',
    },
  },
  {
    kind: 'statement', name: 'ASK DIRECTORY', module: 'addition',
    syntax: 'ASK DIRECTORY folder$',
    forms: [form('>folder$:string')],
    help: {
      en: 'Tells the folder from which file names start.',
      ja: 'ファイル名の基準になっているフォルダを調べます。',
    },
    example: { code: 'MAKE DIRECTORY "work"\nSET DIRECTORY "work"\nASK DIRECTORY d$\nPRINT RIGHT$(d$, 4)', output: 'work\n' },
  },
  {
    kind: 'statement', name: 'ASK STARTDIR', module: 'addition',
    syntax: 'ASK STARTDIR folder$',
    forms: [form('>folder$:string')],
    help: {
      en: "Tells the folder that holds UserLib and Library, which here is the program's own.",
      ja: 'UserLib と Library を探すフォルダを調べます。この処理系ではプログラムのあるフォルダです。',
    },
    example: { code: 'ASK STARTDIR s$\nASK DIRECTORY d$\nIF s$ = d$ THEN PRINT "same"', output: 'same\n' },
  },
  {
    kind: 'statement', name: 'ASK ENVIRONMENTVARIABLE', module: 'addition',
    syntax: 'ASK ENVIRONMENTVARIABLE(name$) value$',
    forms: [form('(=name$:string >value$:string')],
    help: {
      en: 'Tells the value of an environment variable, or "" if it is not set.',
      ja: '環境変数の値を調べます。設定されていなければ "" になります。',
    },
    example: { code: 'ASK ENVIRONMENTVARIABLE("NO_SUCH_NAME") v$\nPRINT LEN(v$)', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'EXECUTE', module: 'addition', exceptions: [10005],
    syntax: 'EXECUTE [NOWAIT] file$ [WITH (argument, ...) [, NOQUOTES]]',
    forms: [form('NOWAIT=nowait:flag file$:string WITH=arguments:values? NOQUOTES=noquotes:flag')],
    help: {
      en: 'With the consent of the user, runs a command or a BASIC program, or opens a document. It waits for the end unless NOWAIT is written.',
      ja: '利用者の許可を得て、コマンドや BASIC のプログラムを実行するか、文書を開きます。NOWAIT がなければ終了を待ちます。',
    },
    example: { code: 'EXECUTE "echo" WITH ("six is", 2 * 3)', output: 'six is 6\n' },
  },
  {
    kind: 'statement', name: 'MAKE DIRECTORY', module: 'addition', exceptions: [9000, 9004],
    syntax: 'MAKE DIRECTORY folder$',
    forms: [form('folder$:string')],
    help: {
      en: 'Makes a folder.',
      ja: 'フォルダを作ります。',
    },
    example: { code: 'MAKE DIRECTORY "work"\nPRINT FILES("work/*")', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'REMOVE DIRECTORY', module: 'addition', exceptions: [9000, 9003],
    syntax: 'REMOVE DIRECTORY folder$',
    forms: [form('folder$:string')],
    help: {
      en: 'Removes an empty folder.',
      ja: '空のフォルダを削除します。',
    },
    example: { code: 'MAKE DIRECTORY "work"\nREMOVE DIRECTORY "work"\nMAKE DIRECTORY "work"', output: '' },
  },
];
