import type { Entry } from './entry';

const keyed = 'OPEN #1: NAME "ages.dat", ORGANIZATION KEYED, RECTYPE INTERNAL';

export const enhancedFileEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'REWRITE', module: 'enhanced-files', exceptions: [7004, 7305, 7320, 7322, 8301],
    syntax: 'REWRITE #channel [, RECORD n | KEY k$ | SAME] [, IF MISSING THEN action] [, WITH template]: value, ...',
    help: {
      en: 'Replaces a record of a RELATIVE or KEYED file. In a NATIVE record, the SKIP fields keep what they had.',
      ja: 'RELATIVE または KEYED ファイルの記録を書き換えます。NATIVE の記録では、SKIP の欄は元のままです。',
    },
    example: { code: `${keyed}\nWRITE #1, KEY "cat": 3\nREWRITE #1, KEY "cat": 4\nREAD #1, SAME: n\nPRINT n`, output: ' 4 \n' },
  },
  {
    kind: 'statement', name: 'MAT REWRITE', module: 'enhanced-files', exceptions: [7004, 7305, 7320, 7322, 8301],
    syntax: 'MAT REWRITE #channel [, RECORD n | KEY k$ | SAME] [, IF MISSING THEN action] [, WITH template]: array, ...',
    help: {
      en: 'Replaces a record of a RELATIVE or KEYED file with all the elements of arrays.',
      ja: 'RELATIVE または KEYED ファイルの記録を、配列のすべての要素で書き換えます。',
    },
    example: {
      code: `DIM v(2)\n${keyed}\nWRITE #1, KEY "cat": 3\nMAT v = CON\nMAT REWRITE #1, SAME: v\nREAD #1, SAME: a, b\nPRINT a + b`,
      output: ' 2 \n',
    },
  },
  {
    kind: 'statement', name: 'DELETE', module: 'enhanced-files', exceptions: [7004, 7305, 7320, 7322],
    syntax: 'DELETE #channel [, RECORD n | KEY k$ | SAME] [, IF MISSING THEN action]',
    help: {
      en: 'Removes a record from a RELATIVE or KEYED file, and moves the pointer on.',
      ja: 'RELATIVE または KEYED ファイルから記録を 1 つ消し、指示子を次へ進めます。',
    },
    example: {
      code: `${keyed}\nWRITE #1, KEY "cat": 3\nWRITE #1, KEY "dog": 5\nDELETE #1, KEY "cat"\nASK #1: KEY k$\nPRINT k$`,
      output: 'dog\n',
    },
  },
  {
    kind: 'statement', name: 'TEMPLATE', module: 'enhanced-files', exceptions: [7315, 7316, 8251, 8252, 8253, 8254, 8255, 8256],
    syntax: 'TEMPLATE: [SKIP] [n OF] STRING*length | NUMERIC*whole.fraction | NUMERIC*E | (field, ...), ...\nTEMPLATE: ? OF field, ...',
    help: {
      en: 'Lays out a NATIVE record, for a READ or WRITE that names this line after WITH. Strings are padded and numbers are rounded. `? OF` serves a whole array.',
      ja: 'NATIVE の記録の欄を決めます。READ や WRITE の WITH にこの行の番号を書きます。文字列には空白を補い、数値は丸めます。`? OF` は配列全体に使います。',
    },
    example: {
      code: '10 OPEN #1: NAME "prices.dat", RECTYPE NATIVE\n20 TEMPLATE: STRING*5, NUMERIC*3.1\n30 WRITE #1, WITH 20: "tea", 2.46\n'
        + '40 READ #1, BEGIN, WITH 20: s$, p\n50 PRINT s$; p',
      output: 'tea   2.5 \n',
    },
  },
];
