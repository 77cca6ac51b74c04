import { type Entry, form } from './entry';

export const terminalEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'PRINT', module: 'minimal', exceptions: [4005, 7308, 8201, 8202, 8203, 8204],
    syntax: 'PRINT item; item, item ...\nPRINT USING format$: item, ...\nPRINT #channel: item ...',
    help: {
      en: 'Shows values. `;` joins items, `,` moves to the next zone, and either one at the end keeps the line open.',
      ja: '値を表示します。`;` は続けて、`,` は次の欄から表示します。最後に書くと改行しません。',
    },
    example: { code: 'PRINT "pi is"; PI\nPRINT USING "#.##": PI', output: 'pi is 3.14159265358979 \n3.14\n' },
  },
  {
    kind: 'function', name: 'TAB', module: 'minimal', result: 'string', exceptions: [4005],
    syntax: 'PRINT TAB(column); ...',
    forms: [form('column:integer')],
    help: {
      en: 'In a PRINT: moves to a column, on a new line if that one is passed.',
      ja: 'PRINT の中で使い、指定した桁へ進みます。過ぎていれば改行してから進みます。',
    },
    example: { code: 'PRINT "a"; TAB(5); "b"', output: 'a   b\n' },
  },
  {
    kind: 'statement', name: 'IMAGE', module: 'core',
    syntax: 'IMAGE : format',
    help: {
      en: 'A format for PRINT USING, which refers to it by its line number.',
      ja: 'PRINT USING の書式です。行番号で指定します。',
    },
    example: { code: '10 IMAGE :total ###\n20 PRINT USING 10: 42', output: 'total  42\n' },
  },
  {
    kind: 'statement', name: 'MAT PRINT', module: 'core',
    syntax: 'MAT PRINT array; array, ...\nMAT PRINT USING format$: array, ...',
    help: {
      en: 'Shows arrays, a row on each line: packed after `;`, otherwise in zones.',
      ja: '配列を 1 行ずつ表示します。`;` を付けると詰めて、付けなければ欄ごとに表示します。',
    },
    example: { code: 'DIM a(2,2)\nMAT a = IDN\nMAT PRINT a;', output: ' 1  0 \n 0  1 \n\n' },
  },
  {
    kind: 'statement', name: 'INPUT', module: 'minimal', exceptions: [1007, 1054, 8002, 8003, 8102, 8103, 8401],
    syntax: 'INPUT variable, ...\nINPUT PROMPT text$ [, TIMEOUT seconds] [, ELAPSED variable]: variable, ...\nINPUT #channel: variable, ...',
    help: {
      en: 'Asks for values, separated by commas. A bad reply is asked for again.',
      ja: 'コンマで区切った値を入力します。入力が正しくないときは聞き直します。',
    },
    example: { code: 'INPUT PROMPT "size? ": w, h\nPRINT w * h', input: '3,4\n', output: 'size? 3,4\n 12 \n' },
  },
  {
    kind: 'statement', name: 'LINE INPUT', module: 'core', exceptions: [1054, 7305, 8401],
    syntax: 'LINE INPUT [PROMPT text$:] s$, ...\nLINE INPUT #channel [, IF MISSING THEN action]: s$, ...',
    help: {
      en: 'Reads a whole line into each variable, commas and spaces included.',
      ja: 'コンマや空白も含めて、1 行をそのまま変数に読み込みます。',
    },
    example: { code: 'LINE INPUT s$\nPRINT LEN(s$)', input: 'a, b\n', output: '? a, b\n 4 \n' },
  },
  {
    kind: 'statement', name: 'MAT INPUT', module: 'core', exceptions: [5001, 6005, 8002, 8003],
    syntax: 'MAT INPUT array[(bounds)], ...\nMAT INPUT vector(?)',
    help: {
      en: 'Asks for all the elements of arrays. With (?) a vector takes as many as are given.',
      ja: '配列のすべての要素を入力します。(?) を付けたベクトルは、入力した個数の大きさになります。',
    },
    example: { code: 'DIM v(9)\nMAT INPUT v(?)\nPRINT SIZE(v)', input: '5,6,7\n', output: '? 5,6,7\n 3 \n' },
  },
  {
    kind: 'statement', name: 'MAT LINE INPUT', module: 'core', exceptions: [5001, 6005],
    syntax: 'MAT LINE INPUT array$[(bounds)], ...',
    help: {
      en: 'Reads a whole line into each element.',
      ja: '配列の各要素に 1 行ずつ読み込みます。',
    },
    example: { code: 'DIM a$(2)\nMAT LINE INPUT a$\nPRINT a$(2)', input: 'x\ny, z\n', output: '? x\n? y, z\ny, z\n' },
  },
  {
    kind: 'statement', name: 'CHARACTER INPUT', module: 'annex', exceptions: [8401],
    syntax: 'CHARACTER INPUT [NOWAIT|CLEAR|PROMPT text$:] c$\nCHARACTER INPUT #channel: c$',
    help: {
      en: 'Reads one key or character. With NOWAIT, c$ stays as it is if none is waiting; CLEAR first drops what was typed ahead.',
      ja: 'キーまたは文字を 1 つ読みます。NOWAIT は入力がなければ c$ を変えずに進み、CLEAR は先行入力を捨ててから読みます。',
    },
    example: { code: 'CHARACTER INPUT k$\nPRINT ORD(k$)', input: 'q', output: ' 113 \n' },
  },
  {
    kind: 'statement', name: 'ASK CHARACTER PENDING', module: 'annex',
    syntax: 'ASK CHARACTER PENDING n',
    forms: [form('>n:integer')],
    help: {
      en: 'Sets n to the number of characters that are typed ahead.',
      ja: '先行入力されている文字の数を n に入れます。',
    },
    example: { code: 'ASK CHARACTER PENDING n\nPRINT n', output: ' 0 \n' },
  },
  {
    kind: 'statement', name: 'SET ECHO', module: 'annex', exceptions: [4103],
    syntax: 'SET ECHO "ON"|"OFF"',
    forms: [form('setting$:string')],
    help: {
      en: 'Chooses whether a reply to INPUT is shown in the output.',
      ja: 'INPUT への入力を出力に表示するかどうかを決めます。',
    },
    example: { code: 'SET ECHO "OFF"\nINPUT n\nPRINT n + 1', input: '1\n', output: ' 2 \n' },
  },
  {
    kind: 'statement', name: 'ASK ECHO', module: 'annex',
    syntax: 'ASK ECHO s$',
    forms: [form('>setting$:string')],
    help: {
      en: 'Sets s$ to "ON" or "OFF", as SET ECHO left it.',
      ja: 'SET ECHO の現在の設定 ("ON" か "OFF") を s$ に入れます。',
    },
    example: { code: 'ASK ECHO s$\nPRINT s$', output: 'ON\n' },
  },
  {
    kind: 'statement', name: 'DATA', module: 'minimal',
    syntax: 'DATA datum, ...',
    help: {
      en: 'Values for READ. All the DATA lines of a program unit form one list.',
      ja: 'READ で読む値です。プログラム単位のすべての DATA 文が 1 つの並びになります。',
    },
    example: { code: 'DATA 1.5, Tokyo, "a, b"\nREAD x, c$, s$\nPRINT x; c$; s$', output: ' 1.5 Tokyoa, b\n' },
  },
  {
    kind: 'statement', name: 'READ', module: 'minimal', exceptions: [1006, 1053, 7305, 8001, 8101],
    syntax: 'READ [IF MISSING THEN action:] variable, ...\nREAD #channel [, RECORD n | KEY [=|>|>=] k$] [, IF MISSING THEN action] [, WITH template]: variable, ... [, SKIP REST]',
    help: {
      en: 'Takes the next values from DATA, or a record from a file.',
      ja: 'DATA の次の値、またはファイルの記録を読みます。',
    },
    example: { code: 'DO\n   READ IF MISSING THEN EXIT DO: n\n   PRINT n;\nLOOP\nDATA 2, 3, 5', output: ' 2  3  5 ' },
  },
  {
    kind: 'statement', name: 'MAT READ', module: 'core', exceptions: [5001, 6005, 8001, 8101],
    syntax: 'MAT READ array[(bounds)], ...\nMAT READ #channel: array[(bounds)], ...',
    help: {
      en: 'Fills arrays from DATA or from a file, row by row.',
      ja: 'DATA またはファイルから、配列へ行の順に読み込みます。',
    },
    example: { code: 'DIM a(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nPRINT a(2,1)', output: ' 3 \n' },
  },
  {
    kind: 'statement', name: 'RESTORE', module: 'minimal',
    syntax: 'RESTORE [line]',
    help: {
      en: 'Makes READ start again from the first DATA, or from a numbered DATA line.',
      ja: 'READ が読む位置を、最初の DATA または指定した行の DATA に戻します。',
    },
    example: { code: 'DATA 7\nREAD a\nRESTORE\nREAD b\nPRINT a + b', output: ' 14 \n' },
  },
];
