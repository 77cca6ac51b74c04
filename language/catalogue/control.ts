import type { Entry } from './entry';

export const controlEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'END', module: 'minimal',
    syntax: 'END',
    help: {
      en: 'The last line of the main program. It ends the run and closes all files.',
      ja: '主プログラムの最後の行です。実行を終え、すべてのファイルを閉じます。',
    },
    example: { code: 'PRINT "done"\nEND', output: 'done\n' },
  },
  {
    kind: 'statement', name: 'STOP', module: 'minimal',
    syntax: 'STOP',
    help: {
      en: 'Ends the run, from anywhere in the program.',
      ja: 'プログラムのどこからでも実行を終えます。',
    },
    example: { code: 'PRINT "this"\nSTOP\nPRINT "not this"', output: 'this\n' },
  },
  {
    kind: 'statement', name: 'IF', module: 'minimal',
    syntax: 'IF condition THEN statement [ELSE statement]\nIF condition THEN ... [ELSEIF condition THEN ...] [ELSE ...] END IF',
    help: {
      en: 'Does something if a condition holds. AND and OR stop as soon as the answer is known.',
      ja: '条件が成り立つときに実行します。AND と OR は、結果が決まった時点で評価をやめます。',
    },
    example: { code: 'LET n = 7\nIF MOD(n, 2) = 0 THEN\n   PRINT "even"\nELSE\n   PRINT "odd"\nEND IF', output: 'odd\n' },
  },
  {
    kind: 'statement', name: 'SELECT CASE', module: 'core', exceptions: [10004],
    syntax: 'SELECT CASE value\nCASE constant, low TO high, IS < constant\nCASE ELSE\nEND SELECT',
    help: {
      en: 'Runs the first CASE that matches a value.',
      ja: '値に該当する最初の CASE を実行します。',
    },
    example: {
      code: 'SELECT CASE 75\nCASE IS >= 80\n   PRINT "A"\nCASE 60 TO 79\n   PRINT "B"\nCASE ELSE\n   PRINT "C"\nEND SELECT',
      output: 'B\n',
    },
  },
  {
    kind: 'statement', name: 'FOR', module: 'minimal',
    syntax: 'FOR variable = start TO limit [STEP step]\n   ...\nNEXT variable',
    help: {
      en: 'Repeats while a variable has not passed the limit. The limit and the step are evaluated once.',
      ja: '変数が限界を超えない間くり返します。限界と増分は最初に 1 回だけ評価します。',
    },
    example: { code: 'FOR x = 0 TO .3 STEP .1\n   PRINT x;\nNEXT x', output: ' 0  .1  .2  .3 ' },
  },
  {
    kind: 'statement', name: 'DO', module: 'core',
    syntax: 'DO [WHILE|UNTIL condition]\n   ...\nLOOP [WHILE|UNTIL condition]',
    help: {
      en: 'Repeats until a condition at either end, or EXIT DO, says to stop.',
      ja: '先頭か末尾の条件、または EXIT DO で終わるまでくり返します。',
    },
    example: { code: 'LET n = 1\nDO WHILE n < 100\n   LET n = n * 2\nLOOP\nPRINT n', output: ' 128 \n' },
  },
  {
    kind: 'statement', name: 'EXIT FOR', module: 'core',
    syntax: 'EXIT FOR',
    help: {
      en: 'Leaves the innermost FOR loop.',
      ja: 'いちばん内側の FOR のくり返しから抜けます。',
    },
    example: { code: 'FOR i = 1 TO 9\n   IF i^2 > 20 THEN EXIT FOR\nNEXT i\nPRINT i', output: ' 5 \n' },
  },
  {
    kind: 'statement', name: 'EXIT DO', module: 'core',
    syntax: 'EXIT DO',
    help: {
      en: 'Leaves the innermost DO loop.',
      ja: 'いちばん内側の DO のくり返しから抜けます。',
    },
    example: { code: 'DO\n   LET n = n + 1\n   IF n = 3 THEN EXIT DO\nLOOP\nPRINT n', output: ' 3 \n' },
  },
  {
    kind: 'statement', name: 'EXIT FUNCTION', module: 'core',
    syntax: 'EXIT FUNCTION',
    help: {
      en: 'Returns from a function, with the value that it has been given so far.',
      ja: 'それまでに設定した値で関数から戻ります。',
    },
    example: {
      code: 'FUNCTION one\n   LET one = 1\n   EXIT FUNCTION\n   LET one = 2\nEND FUNCTION\nPRINT one',
      output: ' 1 \n',
    },
  },
  {
    kind: 'statement', name: 'EXIT SUB', module: 'core',
    syntax: 'EXIT SUB',
    help: {
      en: 'Returns from a subprogram.',
      ja: '副プログラムから戻ります。',
    },
    example: {
      code: 'SUB show(n)\n   IF n < 0 THEN EXIT SUB\n   PRINT n\nEND SUB\nCALL show(-1)\nCALL show(1)',
      output: ' 1 \n',
    },
  },
  {
    kind: 'statement', name: 'EXIT PICTURE', module: 'graphics',
    syntax: 'EXIT PICTURE',
    help: {
      en: 'Returns from a picture.',
      ja: '絵から戻ります。',
    },
    example: {
      code: 'PICTURE branch(n)\n   IF n = 0 THEN EXIT PICTURE\n   PRINT n;\n   DRAW branch(n - 1) WITH SCALE(.5)\nEND PICTURE\nDRAW branch(2)',
      output: ' 2  1 ',
    },
  },
  {
    kind: 'statement', name: 'GOTO', module: 'minimal',
    syntax: 'GOTO line',
    help: {
      en: 'Goes on at a numbered line. A jump may leave a block, but not enter one.',
      ja: '指定した行番号へ分岐します。区の外へは出られますが、中へは入れません。',
    },
    example: { code: '10 GOTO 30\n20 PRINT "skipped"\n30 PRINT "here"', output: 'here\n' },
  },
  {
    kind: 'statement', name: 'GOSUB', module: 'minimal',
    syntax: 'GOSUB line',
    help: {
      en: 'Goes to a numbered line, and comes back at RETURN.',
      ja: '指定した行番号へ分岐し、RETURN で戻ります。',
    },
    example: { code: '10 GOSUB 40\n20 PRINT "back"\n30 STOP\n40 PRINT "there"\n50 RETURN', output: 'there\nback\n' },
  },
  {
    kind: 'statement', name: 'RETURN', module: 'minimal', exceptions: [10002],
    syntax: 'RETURN',
    help: {
      en: 'Goes back to the line after the latest GOSUB.',
      ja: '直前の GOSUB の次の行へ戻ります。',
    },
    example: { code: '10 GOSUB 40\n20 PRINT "back"\n30 STOP\n40 RETURN', output: 'back\n' },
  },
  {
    kind: 'statement', name: 'ON', module: 'minimal', exceptions: [10001],
    syntax: 'ON index GOTO|GOSUB line, line, ... [ELSE statement]',
    help: {
      en: 'Goes to the first line if the index is 1, to the second if it is 2, and so on.',
      ja: '指標が 1 なら最初の行へ、2 なら 2 番目の行へ、というように分岐します。',
    },
    example: { code: '10 ON 2 GOTO 20, 30\n20 PRINT "one"\n30 PRINT "two"', output: 'two\n' },
  },
  {
    kind: 'statement', name: 'CALL', module: 'core',
    syntax: 'CALL name(argument, ...)',
    help: {
      en: 'Runs a SUB. A variable in parentheses of its own is passed as a copy.',
      ja: '副プログラムを呼び出します。変数を括弧で囲むと、値の複写が渡されます。',
    },
    example: {
      code: 'SUB reset(x)\n   LET x = 0\nEND SUB\nLET a, b = 5\nCALL reset(a)\nCALL reset((b))\nPRINT a; b',
      output: ' 0  5 \n',
    },
  },
  {
    kind: 'statement', name: 'CHAIN', module: 'core', exceptions: [4301, 4302, 4303, 10005],
    syntax: 'CHAIN file$ [WITH (argument, ...)]',
    help: {
      en: "Ends this program and runs another, passing the arguments to that one's PROGRAM line.",
      ja: 'このプログラムを終えて別のプログラムを実行します。引数はその PROGRAM 行に渡されます。',
    },
    example: {
      code: 'OPEN #1: NAME "next.bas"\nPRINT #1: "PROGRAM p(n)"\nPRINT #1: "PRINT n"\nPRINT #1: "END"\nCHAIN "next.bas" WITH (7)',
      output: ' 7 \n',
    },
  },
];
