import { type Entry, form } from './entry';

/** What True BASIC's programs use most. The conditions are written without parentheses, and are no numbers. */
export const trueBasicEntries: readonly Entry[] = [
  {
    kind: 'function', name: 'TRIM$', module: 'true-basic', result: 'string',
    syntax: 'TRIM$(s$)',
    forms: [form('s$:string')],
    help: {
      en: 'The string without the spaces at its start and its end.',
      ja: '先頭と末尾の空白を取り除いた文字列です。',
    },
    example: { code: 'PRINT "[" & TRIM$(" a  ") & "]"', output: '[a]\n' },
  },
  {
    kind: 'function', name: 'END #', module: 'true-basic', result: 'integer', exceptions: [7004],
    syntax: 'END #channel',
    forms: [form('channel:channel')],
    help: {
      en: 'A condition: the file has nothing left to read.',
      ja: 'ファイルにもう読むものがないという条件です。',
    },
    example: { code: 'OPEN #1: NAME "notes.txt"\nERASE #1\nIF END #1 THEN PRINT "empty"', output: 'empty\n' },
  },
  {
    kind: 'function', name: 'MORE #', module: 'true-basic', result: 'integer', exceptions: [7004],
    syntax: 'MORE #channel',
    forms: [form('channel:channel')],
    help: {
      en: 'A condition: the file has something left to read.',
      ja: 'ファイルにまだ読むものがあるという条件です。',
    },
    example: {
      code: 'OPEN #1: NAME "notes.txt"\nDO WHILE MORE #1\n   LINE INPUT #1: s$\n   PRINT s$\nLOOP',
      files: { 'notes.txt': 'one\ntwo\n' },
      output: 'one\ntwo\n',
    },
  },
  {
    kind: 'function', name: 'END DATA', module: 'true-basic', result: 'integer',
    syntax: 'END DATA',
    forms: [form('data:data?')],
    help: {
      en: 'A condition: READ has taken all of the DATA.',
      ja: 'DATA をすべて READ し終えたという条件です。',
    },
    example: { code: 'DATA 1\nREAD x\nIF END DATA THEN PRINT "no more"', output: 'no more\n' },
  },
  {
    kind: 'function', name: 'MORE DATA', module: 'true-basic', result: 'integer',
    syntax: 'MORE DATA',
    forms: [form('data:data?')],
    help: {
      en: 'A condition: there is DATA left to READ.',
      ja: 'まだ READ していない DATA があるという条件です。',
    },
    example: { code: 'DATA 1, 2\nDO WHILE MORE DATA\n   READ x\n   PRINT x\nLOOP', output: ' 1 \n 2 \n' },
  },
  {
    kind: 'function', name: 'KEY INPUT', module: 'true-basic', result: 'integer',
    syntax: 'KEY INPUT',
    forms: [form('')],
    help: {
      en: 'A condition: a key has been typed and not yet read.',
      ja: '押されたキーがまだ読まれずに残っているという条件です。',
    },
    example: { code: 'IF KEY INPUT THEN PRINT "typed"', input: 'a', output: 'typed\n' },
  },
  {
    kind: 'statement', name: 'GET KEY', module: 'true-basic', exceptions: [7305],
    syntax: 'GET KEY code',
    forms: [form('>code:integer')],
    help: {
      en: 'Waits for a key, and gives the code of its character.',
      ja: 'キーが押されるのを待ち、その文字のコードを得ます。',
    },
    example: { code: 'GET KEY k\nPRINT k', input: 'A', output: ' 65 \n' },
  },
];
