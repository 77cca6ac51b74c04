import { type Entry, form } from './entry';

export const stringEntries: readonly Entry[] = [
  {
    kind: 'function', name: 'LEN', module: 'core', result: 'integer',
    syntax: 'LEN(s$)',
    forms: [form('s$:string')],
    help: {
      en: 'The number of characters in s$.',
      ja: 's$ の文字数です。',
    },
    example: { code: 'PRINT LEN("十進BASIC")', output: ' 7 \n' },
  },
  {
    kind: 'function', name: 'BLEN', module: 'addition', result: 'integer',
    syntax: 'BLEN(s$)',
    forms: [form('s$:string')],
    help: {
      en: 'The number of bytes in s$, in UTF-8.',
      ja: 's$ を UTF-8 で表したときのバイト数です。',
    },
    example: { code: 'PRINT BLEN("十進BASIC")', output: ' 11 \n' },
  },
  {
    kind: 'function', name: 'MAXLEN', module: 'core', result: 'number',
    syntax: 'MAXLEN(s$)',
    forms: [form('s$:string-limit')],
    help: {
      en: 'The greatest length that a string variable or array can hold.',
      ja: '文字列の変数または配列の最大長です。',
    },
    example: { code: 'DECLARE STRING s$*8\nPRINT MAXLEN(s$)', output: ' 8 \n' },
  },
  {
    kind: 'function', name: 'CHR$', module: 'core', result: 'string', exceptions: [4002],
    syntax: 'CHR$(code)',
    forms: [form('code:integer')],
    help: {
      en: 'The character that has a Unicode code.',
      ja: 'Unicode の番号に対応する文字です。',
    },
    example: { code: 'PRINT CHR$(65); CHR$(12354)', output: 'Aあ\n' },
  },
  {
    kind: 'function', name: 'ORD', module: 'core', result: 'integer', exceptions: [4003],
    syntax: 'ORD(c$)',
    forms: [form('c$:string')],
    help: {
      en: 'The Unicode code of one character, or of a name such as "CR".',
      ja: '1 文字、または "CR" などの略号の Unicode の番号です。',
    },
    example: { code: 'PRINT ORD("A"); ORD("CR")', output: ' 65  13 \n' },
  },
  {
    kind: 'function', name: 'POS', module: 'core', result: 'integer',
    syntax: 'POS(s$, part$ [, from])',
    forms: [form('s$:string part$:string from:integer?')],
    help: {
      en: 'Where part$ first stands in s$, at or after from. 0 if it does not.',
      ja: 's$ の from 文字目以降で part$ が最初に現れる位置です。なければ 0 になります。',
    },
    example: { code: 'PRINT POS("banana", "an"); POS("banana", "an", 3)', output: ' 2  4 \n' },
  },
  {
    kind: 'function', name: 'LCASE$', module: 'core', result: 'string',
    syntax: 'LCASE$(s$)',
    forms: [form('s$:string')],
    help: {
      en: 's$ with A to Z in lower case.',
      ja: 's$ の A から Z を小文字にした文字列です。',
    },
    example: { code: 'PRINT LCASE$("Full BASIC")', output: 'full basic\n' },
  },
  {
    kind: 'function', name: 'UCASE$', module: 'core', result: 'string',
    syntax: 'UCASE$(s$)',
    forms: [form('s$:string')],
    help: {
      en: 's$ with a to z in upper case.',
      ja: 's$ の a から z を大文字にした文字列です。',
    },
    example: { code: 'PRINT UCASE$("Full BASIC")', output: 'FULL BASIC\n' },
  },
  {
    kind: 'function', name: 'LTRIM$', module: 'core', result: 'string',
    syntax: 'LTRIM$(s$)',
    forms: [form('s$:string')],
    help: {
      en: 's$ without the spaces at its start.',
      ja: 's$ の先頭の空白を除いた文字列です。',
    },
    example: { code: 'PRINT "[" & LTRIM$("  a ") & "]"', output: '[a ]\n' },
  },
  {
    kind: 'function', name: 'RTRIM$', module: 'core', result: 'string',
    syntax: 'RTRIM$(s$)',
    forms: [form('s$:string')],
    help: {
      en: 's$ without the spaces at its end.',
      ja: 's$ の末尾の空白を除いた文字列です。',
    },
    example: { code: 'PRINT "[" & RTRIM$(" a  ") & "]"', output: '[ a]\n' },
  },
  {
    kind: 'function', name: 'REPEAT$', module: 'core', result: 'string', exceptions: [4010],
    syntax: 'REPEAT$(s$, count)',
    forms: [form('s$:string count:integer')],
    help: {
      en: 'count copies of s$.',
      ja: 's$ を count 回くり返した文字列です。',
    },
    example: { code: 'PRINT REPEAT$("ab", 3)', output: 'ababab\n' },
  },
  {
    kind: 'function', name: 'STR$', module: 'core', result: 'string',
    syntax: 'STR$(x)',
    forms: [form('x:number')],
    help: {
      en: 'x as PRINT shows it, without the spaces around it.',
      ja: 'x を PRINT と同じ形で表した文字列です。前後の空白は付きません。',
    },
    example: { code: 'PRINT STR$(1 / 4) & "!"', output: '.25!\n' },
  },
  {
    kind: 'function', name: 'VAL', module: 'core', result: 'number', exceptions: [1004, 4001],
    syntax: 'VAL(s$)',
    forms: [form('s$:string')],
    help: {
      en: 'The number that s$ spells.',
      ja: 's$ が表す数値です。',
    },
    example: { code: 'PRINT VAL(" 1.5E2 ") + 1', output: ' 151 \n' },
  },
  {
    kind: 'function', name: 'USING$', module: 'core', result: 'string', exceptions: [8201, 8202, 8203, 8204],
    syntax: 'USING$(format$, x)',
    forms: [form('format$:string x:value')],
    help: {
      en: 'x as PRINT USING would show it.',
      ja: 'x を PRINT USING と同じ書式で表した文字列です。',
    },
    example: { code: 'PRINT USING$("#.###", PI)', output: '3.142\n' },
  },
  {
    kind: 'function', name: 'SUBSTR$', module: 'addition', result: 'string',
    syntax: 'SUBSTR$(s$, first, last)',
    forms: [form('s$:string first:integer last:integer')],
    help: {
      en: 'The characters of s$ from first to last, as s$(first:last).',
      ja: 's$ の first 文字目から last 文字目までです。s$(first:last) と同じです。',
    },
    example: { code: 'PRINT SUBSTR$("BASIC", 2, 3)', output: 'AS\n' },
  },
  {
    kind: 'function', name: 'MID$', module: 'addition', result: 'string',
    syntax: 'MID$(s$, first [, count])',
    forms: [form('s$:string first:integer count:integer?')],
    help: {
      en: 'count characters of s$, from first on.',
      ja: 's$ の first 文字目からの count 文字です。',
    },
    example: { code: 'PRINT MID$("BASIC", 2, 3)', output: 'ASI\n' },
  },
  {
    kind: 'function', name: 'LEFT$', module: 'addition', result: 'string',
    syntax: 'LEFT$(s$, count)',
    forms: [form('s$:string count:integer')],
    help: {
      en: 'The first count characters of s$.',
      ja: 's$ の先頭の count 文字です。',
    },
    example: { code: 'PRINT LEFT$("BASIC", 2)', output: 'BA\n' },
  },
  {
    kind: 'function', name: 'RIGHT$', module: 'addition', result: 'string',
    syntax: 'RIGHT$(s$, count)',
    forms: [form('s$:string count:integer')],
    help: {
      en: 'The last count characters of s$.',
      ja: 's$ の末尾の count 文字です。',
    },
    example: { code: 'PRINT RIGHT$("BASIC", 2)', output: 'IC\n' },
  },
  {
    kind: 'function', name: 'BSTR$', module: 'real-time', result: 'string', exceptions: [4203, 4204],
    syntax: 'BSTR$(n, radix)',
    forms: [form('n:number radix:integer')],
    help: {
      en: 'The digits of a whole number in radix 2, 8 or 16.',
      ja: '整数を 2 進、8 進または 16 進で表した文字列です。',
    },
    example: { code: 'PRINT BSTR$(10, 2); " "; BSTR$(255, 16)', output: '1010 FF\n' },
  },
  {
    kind: 'function', name: 'BVAL', module: 'real-time', result: 'number', exceptions: [4201, 4202, 4204],
    syntax: 'BVAL(digits$, radix)',
    forms: [form('digits$:string radix:integer')],
    help: {
      en: 'The number that some digits spell in radix 2, 8 or 16.',
      ja: '2 進、8 進または 16 進の文字列が表す数値です。',
    },
    example: { code: 'PRINT BVAL("FF", 16)', output: ' 255 \n' },
  },
  {
    kind: 'function', name: 'BYTE$', module: 'addition', result: 'string',
    syntax: 'BYTE$(n)',
    forms: [form('n:integer')],
    help: {
      en: 'A whole number as one byte, for a binary file.',
      ja: '整数を 1 バイトで表した文字列です。バイナリファイルに使います。',
    },
    example: { code: 'PRINT BYTE$(65)', output: 'A\n' },
  },
  {
    kind: 'function', name: 'WORD$', module: 'addition', result: 'string',
    syntax: 'WORD$(n)',
    forms: [form('n:integer')],
    help: {
      en: 'A whole number as two bytes, the low one first.',
      ja: '整数を 2 バイトで表した文字列です。下位のバイトが先です。',
    },
    example: { code: 'PRINT WORD$(65 + 256 * 66)', output: 'AB\n' },
  },
  {
    kind: 'function', name: 'DWORD$', module: 'addition', result: 'string',
    syntax: 'DWORD$(n)',
    forms: [form('n:integer')],
    help: {
      en: 'A whole number as four bytes, the lowest first.',
      ja: '整数を 4 バイトで表した文字列です。下位のバイトが先です。',
    },
    example: { code: 'OPTION CHARACTER BYTE\nLET s$ = DWORD$(-2)\nPRINT ORD(s$(1:1)); ORD(s$(4:4))', output: ' 254  255 \n' },
  },
  {
    kind: 'function', name: 'PACKDBL$', module: 'addition', result: 'string',
    syntax: 'PACKDBL$(x)',
    forms: [form('x:real')],
    help: {
      en: 'A number as the eight bytes of a double, the lowest first.',
      ja: '数値を倍精度数の 8 バイトで表した文字列です。下位のバイトが先です。',
    },
    example: { code: 'PRINT BLEN(PACKDBL$(PI))', output: ' 8 \n' },
  },
  {
    kind: 'function', name: 'UNPACKDBL', module: 'addition', result: 'real', exceptions: [4000],
    syntax: 'UNPACKDBL(s$)',
    forms: [form('s$:string')],
    help: {
      en: 'The number whose eight bytes are s$.',
      ja: 's$ の 8 バイトが表す倍精度数の値です。',
    },
    example: { code: 'PRINT UNPACKDBL(PACKDBL$(-1.25))', output: '-1.25 \n' },
  },
];
