import { type Entry, form } from './entry';

export const exceptionEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'WHEN EXCEPTION', module: 'core',
    syntax: 'WHEN EXCEPTION IN ... USE ... END WHEN\nWHEN EXCEPTION USE handler ... END WHEN',
    help: {
      en: 'Catches any exception in the first part, and runs the handler in place of the standard treatment.',
      ja: '前半で起きた例外を捕らえ、標準の処理の代わりに例外処理区を実行します。',
    },
    example: { code: 'WHEN EXCEPTION IN\n   PRINT 1 / 0\nUSE\n   PRINT "no answer"\nEND WHEN', output: 'no answer\n' },
  },
  {
    kind: 'statement', name: 'HANDLER', module: 'core',
    syntax: 'HANDLER name\n   ...\nEND HANDLER',
    help: {
      en: 'Defines a handler that several WHEN EXCEPTION USE blocks can share.',
      ja: '複数の WHEN EXCEPTION USE で共用できる例外処理区を定義します。',
    },
    example: {
      code: 'WHEN EXCEPTION USE tell\n   PRINT SQR(-1)\nEND WHEN\nHANDLER tell\n   PRINT EXTYPE\nEND HANDLER',
      output: ' 3005 \n',
    },
  },
  {
    kind: 'statement', name: 'RETRY', module: 'core',
    syntax: 'RETRY',
    help: {
      en: 'In a handler: runs the line that failed again.',
      ja: '例外処理区で使い、例外を起こした行をもう一度実行します。',
    },
    example: { code: 'WHEN EXCEPTION IN\n   PRINT 6 / d\nUSE\n   LET d = 2\n   RETRY\nEND WHEN', output: ' 3 \n' },
  },
  {
    kind: 'statement', name: 'CONTINUE', module: 'core',
    syntax: 'CONTINUE',
    help: {
      en: 'In a handler: goes on after the line that failed, or after its whole block.',
      ja: '例外処理区で使い、例外を起こした行の次 (区の一部ならその区の次) から続けます。',
    },
    example: { code: 'WHEN EXCEPTION IN\n   PRINT 1 / 0\n   PRINT "next"\nUSE\n   CONTINUE\nEND WHEN', output: 'next\n' },
  },
  {
    kind: 'statement', name: 'EXIT HANDLER', module: 'core',
    syntax: 'EXIT HANDLER',
    help: {
      en: 'In a handler: passes the exception on, as if this handler were not there.',
      ja: '例外処理区で使い、この例外処理区がなかったものとして例外を外へ渡します。',
    },
    example: {
      code: 'WHEN EXCEPTION IN\n   WHEN EXCEPTION IN\n      CAUSE EXCEPTION 7\n   USE\n      EXIT HANDLER\n   END WHEN\nUSE\n   PRINT EXTYPE\nEND WHEN',
      output: ' 7 \n',
    },
  },
  {
    kind: 'statement', name: 'CAUSE EXCEPTION', module: 'core', aliases: ['CAUSE ERROR'],
    syntax: 'CAUSE EXCEPTION code',
    forms: [form('code:integer')],
    help: {
      en: 'Raises a fatal exception. The codes 1 to 999 are free for programs.',
      ja: '続行不能の例外を起こします。1 から 999 の番号はプログラムが自由に使えます。',
    },
    example: { code: 'WHEN EXCEPTION IN\n   CAUSE EXCEPTION 42\nUSE\n   PRINT EXTYPE\nEND WHEN', output: ' 42 \n' },
  },
  {
    kind: 'function', name: 'EXTYPE', module: 'core', result: 'real',
    syntax: 'EXTYPE',
    forms: [form('')],
    help: {
      en: 'In a handler: the code of the exception. 100000 is added if it has left a procedure.',
      ja: '例外処理区で使い、例外の番号を返します。手続きの外へ伝わった例外では 100000 が加わります。',
    },
    example: { code: 'WHEN EXCEPTION IN\n   PRINT LOG(0)\nUSE\n   PRINT EXTYPE\nEND WHEN', output: ' 3004 \n' },
  },
  {
    kind: 'function', name: 'EXLINE', module: 'core', result: 'integer',
    syntax: 'EXLINE',
    forms: [form('')],
    help: {
      en: 'In a handler: the number of the line that failed. For a line without one, its position in the file.',
      ja: '例外処理区で使い、例外を起こした行の行番号を返します。行番号のない行では、ファイルの何行目かを返します。',
    },
    example: { code: '10 WHEN EXCEPTION IN\n20 PRINT 1 / 0\n30 USE\n40 PRINT EXLINE\n50 END WHEN', output: ' 20 \n' },
  },
  {
    kind: 'function', name: 'EXTEXT$', module: 'core', result: 'string',
    syntax: 'EXTEXT$(code)',
    forms: [form('code:integer'), form('', 'true-basic')],
    help: {
      en: 'The message for an exception code, or "" if it has none.',
      ja: '例外の番号に対するメッセージです。メッセージがなければ "" になります。',
    },
    example: { code: 'PRINT EXTEXT$(3001)', output: 'extype 3001\n' },
  },
  {
    kind: 'statement', name: 'DEBUG', module: 'core',
    syntax: 'DEBUG ON|OFF',
    help: {
      en: 'Lets BREAK and TRACE act in this program unit.',
      ja: 'このプログラム単位で BREAK と TRACE を有効または無効にします。',
    },
    example: { code: 'DEBUG OFF\nBREAK\nPRINT "went on"', output: 'went on\n' },
  },
  {
    kind: 'statement', name: 'BREAK', module: 'core', exceptions: [10007],
    syntax: 'BREAK',
    help: {
      en: 'While DEBUG is on, raises the non-fatal exception 10007. The debugger stops here, unless DEBUG OFF has run.',
      ja: 'DEBUG ON のとき、続行可能な例外 10007 を起こします。デバッガーは、DEBUG OFF の実行後でなければここで止まります。',
    },
    example: { code: 'DEBUG ON\nWHEN EXCEPTION IN\n   BREAK\nUSE\n   PRINT EXTYPE\nEND WHEN', output: ' 10007 \n' },
  },
  {
    kind: 'statement', name: 'TRACE', module: 'core', exceptions: [7401, 7402],
    syntax: 'TRACE ON [TO #channel]\nTRACE OFF',
    help: {
      en: 'While DEBUG is on, reports each jump and each assignment of this program unit.',
      ja: 'DEBUG ON のとき、このプログラム単位の分岐と代入を 1 つずつ表示します。',
    },
    example: { code: '10 DEBUG ON\n20 TRACE ON\n30 LET x = 5', output: '30 x=5\n' },
  },
];
