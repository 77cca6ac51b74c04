import { type Entry, form } from './entry';

export const fileEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'OPEN', module: 'core', exceptions: [7001, 7003, 7050, 7051, 7052, 7100, 7101, 7102],
    syntax: 'OPEN #channel: NAME file$ [, ACCESS INPUT|OUTPUT|OUTIN] [, ORGANIZATION SEQUENTIAL|STREAM|RELATIVE|KEYED] [, RECTYPE DISPLAY|INTERNAL|NATIVE|CSV] [, RECSIZE VARIABLE LENGTH n] [, COLLATE STANDARD|NATIVE]',
    forms: [form(
      '#=channel:channel NAME=file$:string ACCESS=access$:string? ORGANIZATION=organization$:string? ' +
      'RECTYPE=type$:string? RECSIZE=size$:string? RECSIZE=length:integer? COLLATE=order$:string? ORG=org$:string? CREATE=create$:string?',
    )],
    help: {
      en: 'Connects a channel to a file, which is created if need be. Nothing is erased: OUTPUT adds to the end, and otherwise ERASE comes before writing. A RELATIVE file has numbered records, and a KEYED file has records in the order of their keys.',
      ja: '経路をファイルに結び付けます。ファイルがなければ作ります。内容は消えません。OUTPUT では末尾に追加し、それ以外では書く前に ERASE します。RELATIVE の記録には番号があり、KEYED の記録はキーの順に並びます。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nERASE #1\nPRINT #1: "hello"\nSET #1: POINTER BEGIN\nLINE INPUT #1: s$\nPRINT s$',
      output: 'hello\n',
    },
  },
  {
    kind: 'statement', name: 'CLOSE', module: 'core', exceptions: [7001, 7002],
    syntax: 'CLOSE #channel',
    forms: [form('#=channel:channel')],
    help: {
      en: 'Frees a channel. If it is not open, nothing happens.',
      ja: '経路を閉じます。開いていない経路では何も起こりません。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nCLOSE #1\nASK #1: NAME n$\nPRINT LEN(n$)', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'ERASE', module: 'core', exceptions: [7004, 7301],
    syntax: 'ERASE #channel',
    forms: [form('#=channel:channel')],
    help: {
      en: 'Empties a file that is open with ACCESS OUTIN.',
      ja: 'ACCESS OUTIN で開いたファイルの内容をすべて消します。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nPRINT #1: "old"\nERASE #1\nASK #1: FILESIZE n\nPRINT n', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'ERASE REST', module: 'core', exceptions: [7004, 7301],
    syntax: 'ERASE REST #channel',
    forms: [form('#=channel:channel')],
    help: {
      en: 'Removes everything from the pointer to the end of a file.',
      ja: 'ファイルの指示子の位置から後ろをすべて消します。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nPRINT #1: "a"\nPRINT #1: "b"\nLINE INPUT #1, BEGIN: s$\nERASE REST #1\nASK #1: FILESIZE n\nPRINT n',
      output: ' 2 \n',
    },
  },
  {
    kind: 'statement', name: 'WRITE', module: 'core', exceptions: [7004, 7302, 7308, 7314, 7315, 7316, 8301],
    syntax: 'WRITE #channel [, RECORD n | KEY k$] [, IF THERE THEN action] [, WITH template]: value, ...',
    help: {
      en: 'Writes one record. An INTERNAL file keeps the type and the exact value of each item.',
      ja: '記録を 1 つ書きます。INTERNAL ファイルには、各項目の型と正確な値が保存されます。',
    },
    example: {
      code: 'OPEN #1: NAME "data.txt", RECTYPE INTERNAL\nWRITE #1: 1.5, "a, b"\nREAD #1, BEGIN: x, s$\nPRINT x; s$',
      output: ' 1.5 a, b\n',
    },
  },
  {
    kind: 'statement', name: 'MAT WRITE', module: 'core', exceptions: [7004, 7302, 7308, 8301],
    syntax: 'MAT WRITE #channel: array, ...',
    help: {
      en: 'Writes all the elements of arrays as one record; in a CSV file, a row on each line.',
      ja: '配列のすべての要素を 1 つの記録として書きます。CSV ファイルでは 1 行ずつ書きます。',
    },
    example: {
      code: 'DIM v(2), w(2)\nMAT v = CON\nOPEN #1: NAME "data.txt", RECTYPE INTERNAL\nMAT WRITE #1: v\nMAT READ #1, BEGIN: w\nPRINT w(2)',
      output: ' 1 \n',
    },
  },
  {
    kind: 'statement', name: 'SET', module: 'core', exceptions: [4006, 4007, 7202, 7203, 7204, 7206, 7207, 7312, 7313],
    syntax: 'SET [#channel:] MARGIN n\nSET [#channel:] ZONEWIDTH n\nSET #channel: POINTER BEGIN|END|NEXT|SAME [, IF MISSING THEN action]\nSET #channel: RECORD n | KEY [=|>|>=] k$ [, IF MISSING THEN action]\nSET #channel: ENDOFLINE s$\nSET #channel: CODING "SYSTEM"|"UTF-8"',
    forms: [
      form('#=channel:channel? MARGIN=margin:integer'),
      form('#=channel:channel? ZONEWIDTH=width:integer'),
      form('#=channel:channel ENDOFLINE=end$:string', 'addition'),
      form('#=channel:channel CODING=coding$:string', 'addition'),
    ],
    help: {
      en: "Sets the width of lines or of PRINT's zones, or moves the pointer of a file.",
      ja: '行幅や PRINT の欄幅を設定します。ファイルの指示子も動かせます。',
    },
    example: { code: 'SET ZONEWIDTH 4\nPRINT 1, 2', output: ' 1   2 \n' },
  },
  {
    kind: 'statement', name: 'ASK', module: 'core', exceptions: [7001],
    syntax: 'ASK [#channel:] MARGIN n, ZONEWIDTH n\nASK #channel: NAME|ACCESS|ORGANIZATION|RECTYPE|POINTER|DATUM|FILETYPE|KEY|COLLATE s$, ...\nASK #channel: RECORD n, RECSIZE s$ n, FILESIZE n',
    forms: [form(
      '#=channel:channel? MARGIN=>margin:number? ZONEWIDTH=>width:number? ACCESS=>access$:string? ' +
      'COLLATE=>order$:string? DATUM=>datum$:string? ERASABLE=>erasable$:string? FILETYPE=>kind$:string? ' +
      'KEY=>key$:string? NAME=>name$:string? ORGANIZATION=>organization$:string? POINTER=>pointer$:string? ' +
      'RECTYPE=>type$:string? SETTER=>setter$:string? RECORD=>record:number? RECSIZE=>size$:string? ' +
      'RECSIZE=>length:number? FILESIZE=>bytes:number? CHARACTER_PENDING=>pending:number?',
    )],
    help: {
      en: 'Tells the settings of the terminal, or the attributes of a file. A closed channel gives "" and 0.',
      ja: '画面の設定やファイルの属性を調べます。閉じている経路では "" や 0 になります。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nASK #1: ACCESS a$, POINTER p$\nPRINT a$; " "; p$', output: 'OUTIN END\n' },
  },
];
