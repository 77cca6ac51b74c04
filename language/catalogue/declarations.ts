import type { Entry } from './entry';

export const declarationEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'REM', module: 'minimal',
    syntax: 'REM remark\n! remark',
    help: {
      en: 'A remark for the reader. `!` starts one at the end of any line.',
      ja: '注釈です。`!` を使うと、どの行の終わりにも注釈を書けます。',
    },
    example: { code: 'REM say hello\nPRINT "hello" ! once', output: 'hello\n' },
  },
  {
    kind: 'statement', name: 'LET', module: 'minimal', exceptions: [1002, 1106],
    syntax: 'LET variable = value\nLET variable, variable, ... = value',
    help: {
      en: 'Gives a variable a value. With several variables, all subscripts are evaluated before anything is stored.',
      ja: '変数に値を代入します。変数が複数あるときは、すべての添字を評価してから代入します。',
    },
    example: { code: 'LET a, b = 2\nLET s$ = "BASIC"\nLET s$(1:1) = "b"\nPRINT a + b; s$', output: ' 4 bASIC\n' },
  },
  {
    kind: 'statement', name: 'SWAP', module: 'addition',
    syntax: 'SWAP variable, variable',
    help: {
      en: 'Exchanges the values of two variables or elements.',
      ja: '2 つの変数または配列要素の値を交換します。',
    },
    example: { code: 'LET a = 1\nSWAP a, b\nPRINT a; b', output: ' 0  1 \n' },
  },
  {
    kind: 'statement', name: 'DIM', module: 'minimal', exceptions: [5001],
    syntax: 'DIM array(upper, ...), ...\nDIM array(lower TO upper, ...), ...',
    help: {
      en: 'Declares arrays. Without a lower bound, subscripts start at the OPTION BASE. In Decimal BASIC the bounds may be expressions.',
      ja: '配列を宣言します。下限を省くと、添字は OPTION BASE の値から始まります。十進BASICでは上限と下限に式も書けます。',
    },
    example: { code: 'DIM a(3), b(0 TO 1, 2)\nPRINT SIZE(a); SIZE(b)', output: ' 3  4 \n' },
  },
  {
    kind: 'statement', name: 'DECLARE', module: 'core',
    syntax: 'DECLARE NUMERIC name, array(bounds), ...\nDECLARE NUMERIC name*whole.fraction, ...\nDECLARE STRING name$*length, ...\nDECLARE [EXTERNAL] FUNCTION|SUB|PICTURE name, ...',
    help: {
      en: 'Declares variables and the greatest length of strings, or announces procedures that are defined further down.',
      ja: '変数や文字列の最大長を宣言します。後で定義する手続きの予告にも使います。',
    },
    example: { code: 'DECLARE STRING code$*3\nPRINT MAXLEN(code$)', output: ' 3 \n' },
  },
  {
    kind: 'statement', name: 'LOCAL', module: 'addition',
    syntax: 'LOCAL name, array(bounds), ...',
    help: {
      en: 'Gives each call of an internal procedure variables of its own. Otherwise it shares all but its parameters with its unit.',
      ja: '内部手続きに、呼出しごとの局所変数を作ります。宣言しない変数は、引数を除いてプログラム単位と共有されます。',
    },
    example: { code: 'SUB count\n   LOCAL i\n   LET i = 9\nEND SUB\nLET i = 1\nCALL count\nPRINT i', output: ' 1 \n' },
  },
  {
    kind: 'statement', name: 'OPTION', module: 'minimal',
    syntax: 'OPTION ARITHMETIC DECIMAL|DECIMAL_HIGH|NATIVE|COMPLEX|RATIONAL\nOPTION ARITHMETIC FIXED*whole.fraction\nOPTION ANGLE RADIANS|DEGREES\nOPTION BASE 0|1\nOPTION COLLATE STANDARD|NATIVE',
    help: {
      en: 'Chooses, for one program unit, the kind of numbers, the unit of angles, the first subscript or the order of strings.',
      ja: 'プログラム単位ごとに、数値の種類、角の単位、添字の下限、文字の順序を選びます。',
    },
    example: { code: 'OPTION ANGLE DEGREES\nPRINT SIN(30)', output: ' .5 \n' },
  },
  {
    kind: 'statement', name: 'DEF', module: 'minimal',
    syntax: 'DEF name(parameter, ...) = value',
    help: {
      en: 'Defines a function in one line. Its other variables are those of the unit.',
      ja: '1 行で関数を定義します。引数以外の変数はプログラム単位のものです。',
    },
    example: { code: 'DEF f(x) = x^2 + 1\nPRINT f(3)', output: ' 10 \n' },
  },
  {
    kind: 'statement', name: 'FUNCTION', module: 'core',
    syntax: '[EXTERNAL] FUNCTION name(parameter, ...)\n   LET name = value\nEND FUNCTION',
    help: {
      en: 'Defines a function. Its arguments are copied, arrays too. An EXTERNAL one stands after END and has its own variables.',
      ja: '関数を定義します。引数は配列も含めて複写されます。EXTERNAL を付けた関数は END の後に書き、独自の変数を持ちます。',
    },
    example: {
      code: 'DECLARE EXTERNAL FUNCTION twice\nPRINT twice(21)\nEND\nEXTERNAL FUNCTION twice(n)\nLET twice = 2 * n\nEND FUNCTION',
      output: ' 42 \n',
    },
  },
  {
    kind: 'statement', name: 'SUB', module: 'core',
    syntax: '[EXTERNAL] SUB name(parameter, array(), #channel, ...)\n   ...\nEND SUB',
    help: {
      en: 'Defines a subprogram for CALL. A variable, element or array is passed by reference, so the subprogram can change it.',
      ja: 'CALL で呼び出す副プログラムを定義します。変数、配列要素、配列は参照渡しなので、副プログラムの中で変更できます。',
    },
    example: { code: 'SUB double(x)\n   LET x = 2 * x\nEND SUB\nLET a = 4\nCALL double(a)\nPRINT a', output: ' 8 \n' },
  },
  {
    kind: 'statement', name: 'PICTURE', module: 'graphics',
    syntax: '[EXTERNAL] PICTURE name(parameter, ...)\n   ...\nEND PICTURE',
    help: {
      en: 'Defines a drawing for DRAW, which can move, turn and scale it. Parameters are as in a SUB.',
      ja: 'DRAW で描く絵を定義します。描くときに移動、回転、拡大ができます。引数は SUB と同じです。',
    },
    example: { code: 'PICTURE side\n   PLOT LINES: 0,0; 1,0\nEND PICTURE\nDRAW side WITH ROTATE(PI/4)', output: '' },
  },
  {
    kind: 'statement', name: 'PROGRAM', module: 'core',
    syntax: 'PROGRAM name(parameter, ...)',
    help: {
      en: 'Names the program. Its parameters take the arguments of CHAIN, or of the command line.',
      ja: 'プログラムに名前を付けます。引数には CHAIN やコマンドラインの値が入ります。',
    },
    example: { code: 'PROGRAM greet\nPRINT "hello"', output: 'hello\n' },
  },
  {
    kind: 'statement', name: 'MODULE', module: 'annex',
    syntax: 'MODULE name\n   ...\nEND MODULE',
    help: {
      en: 'Groups external procedures with the variables that they share. Its own statements run before the main program.',
      ja: '外部手続きと、それらが共有する変数をまとめます。モジュール本体の文は主プログラムより先に実行されます。',
    },
    example: { code: 'PRINT "main"\nEND\nMODULE setup\nPRINT "first"\nEND MODULE', output: 'first\nmain\n' },
  },
  {
    kind: 'statement', name: 'PUBLIC', module: 'annex',
    syntax: 'PUBLIC NUMERIC|STRING|FUNCTION|SUB|PICTURE name, ...',
    help: {
      en: 'Lets other program units use a name of this module, as module.name or after DECLARE EXTERNAL.',
      ja: 'モジュールの名前を他のプログラム単位に公開します。module.name と書くか、DECLARE EXTERNAL で宣言して使います。',
    },
    example: {
      code: 'DECLARE EXTERNAL NUMERIC earth.g\nPRINT g\nEND\nMODULE earth\nPUBLIC NUMERIC g\nLET g = 9.8\nEND MODULE',
      output: ' 9.8 \n',
    },
  },
  {
    kind: 'statement', name: 'SHARE', module: 'annex',
    syntax: 'SHARE NUMERIC|STRING|FUNCTION|SUB|PICTURE name, ...\nSHARE CHANNEL #channel, ...',
    help: {
      en: "Makes a name common to this module's procedures. Its value lasts from one call to the next.",
      ja: 'モジュールの手続きどうしで名前を共有します。値は呼出しが終わっても残ります。',
    },
    example: {
      code: 'DECLARE EXTERNAL SUB m.tick\nCALL tick\nCALL tick\nEND\nMODULE m\nPUBLIC SUB tick\nSHARE NUMERIC n\nEXTERNAL SUB tick\nLET n = n + 1\nPRINT n\nEND SUB\nEND MODULE',
      output: ' 1 \n 2 \n',
    },
  },
  {
    kind: 'statement', name: 'MERGE', module: 'addition',
    syntax: 'MERGE "file"',
    help: {
      en: 'Adds the external procedures of another file. It stands after END.',
      ja: '別のファイルの外部手続きを取り込みます。END の後に書きます。',
    },
    example: {
      code: 'PRINT cube(3)\nEND\nMERGE "cube.lib"',
      files: { 'cube.lib': 'EXTERNAL FUNCTION cube(x)\nLET cube = x^3\nEND FUNCTION\n' },
      output: ' 27 \n',
    },
  },
];
