import { type Entry, form } from './entry';

export const arrayEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'MAT', module: 'core', exceptions: [1005, 5001, 6001, 6101],
    syntax: 'MAT a = b\nMAT a = b + c,  b - c,  b * c,  x * b\nMAT a$ = b$ & c$',
    help: {
      en: "Assigns a whole array. The target takes the value's size, within what it was declared with, and keeps its lower bounds.",
      ja: '配列全体に代入します。代入先は宣言した大きさの範囲で値と同じ形になり、下限は変わりません。',
    },
    example: {
      code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nMAT b = a * a\nMAT PRINT b;',
      output: ' 7  10 \n 15  22 \n\n',
    },
  },
  {
    kind: 'statement', name: 'MAT REDIM', module: 'addition', aliases: ['REDIM'], exceptions: [5001],
    syntax: 'MAT REDIM array(bounds), ...',
    help: {
      en: 'Gives an array new bounds, within what it was declared with. The elements stay in their order.',
      ja: '宣言した大きさの範囲で配列の上限と下限を変えます。要素の並び順は変わりません。',
    },
    example: { code: 'DIM v(4)\nMAT REDIM v(0 TO 1)\nPRINT LBOUND(v); SIZE(v)', output: ' 0  2 \n' },
  },
  {
    kind: 'function', name: 'SIZE', module: 'core', result: 'integer', exceptions: [4004],
    syntax: 'SIZE(array [, dimension])',
    forms: [form('array:array dimension:integer?')],
    help: {
      en: 'How many elements an array has now, in all or along one dimension.',
      ja: '配列の現在の要素数です。次元を指定すると、その次元の大きさになります。',
    },
    example: { code: 'DIM a(2,3)\nPRINT SIZE(a); SIZE(a, 2)', output: ' 6  3 \n' },
  },
  {
    kind: 'function', name: 'MAXSIZE', module: 'core', result: 'integer',
    syntax: 'MAXSIZE(array)',
    forms: [form('array:array')],
    help: {
      en: 'How many elements an array was declared with.',
      ja: '配列を宣言したときの要素数です。',
    },
    example: { code: 'DIM a(10)\nMAT a = ZER(2)\nPRINT MAXSIZE(a)', output: ' 10 \n' },
  },
  {
    kind: 'function', name: 'LBOUND', module: 'core', result: 'integer', exceptions: [4008],
    syntax: 'LBOUND(vector)\nLBOUND(array, dimension)',
    forms: [form('vector:array/1'), form('array:array dimension:integer')],
    help: {
      en: 'The lowest subscript of an array.',
      ja: '配列の添字の下限です。',
    },
    example: { code: 'DIM a(-2 TO 2)\nPRINT LBOUND(a)', output: '-2 \n' },
  },
  {
    kind: 'function', name: 'UBOUND', module: 'core', result: 'integer', exceptions: [4009],
    syntax: 'UBOUND(vector)\nUBOUND(array, dimension)',
    forms: [form('vector:array/1'), form('array:array dimension:integer')],
    help: {
      en: 'The highest subscript of an array.',
      ja: '配列の添字の上限です。',
    },
    example: { code: 'DIM a(2,5)\nPRINT UBOUND(a, 2)', output: ' 5 \n' },
  },
  {
    kind: 'function', name: 'DET', module: 'core', result: 'number', exceptions: [1009, 6002],
    syntax: 'DET(matrix)',
    forms: [form('matrix:matrix/2')],
    help: {
      en: 'The determinant of a square matrix.',
      ja: '正方行列の行列式です。',
    },
    example: { code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nPRINT DET(a)', output: '-2 \n' },
  },
  {
    kind: 'function', name: 'DOT', module: 'core', result: 'number', exceptions: [1009, 6001],
    syntax: 'DOT(u, v)',
    forms: [form('u:numeric-array/1 v:numeric-array/1')],
    help: {
      en: 'The inner product of two vectors.',
      ja: '2 つのベクトルの内積です。',
    },
    example: { code: 'DIM v(2)\nMAT READ v\nDATA 3, 4\nPRINT DOT(v, v)', output: ' 25 \n' },
  },
  {
    kind: 'function', name: 'ZER', module: 'core', result: 'matrix', exceptions: [5001, 6005],
    syntax: 'MAT a = ZER[(bounds)]',
    forms: [],
    help: {
      en: 'An array of zeros.',
      ja: 'すべての要素が 0 の配列です。',
    },
    example: { code: 'DIM v(9)\nMAT v = ZER(2)\nMAT PRINT v;', output: ' 0  0 \n\n' },
  },
  {
    kind: 'function', name: 'CON', module: 'core', result: 'matrix', exceptions: [5001, 6005],
    syntax: 'MAT a = [x *] CON[(bounds)]',
    forms: [],
    help: {
      en: 'An array of ones.',
      ja: 'すべての要素が 1 の配列です。',
    },
    example: { code: 'DIM v(2)\nMAT v = 5 * CON\nMAT PRINT v;', output: ' 5  5 \n\n' },
  },
  {
    kind: 'function', name: 'IDN', module: 'core', result: 'matrix', exceptions: [5001, 6004, 6005],
    syntax: 'MAT a = [x *] IDN[(n)]',
    forms: [],
    help: {
      en: 'The identity matrix.',
      ja: '単位行列です。',
    },
    example: { code: 'DIM a(2,2)\nMAT a = IDN\nMAT PRINT a;', output: ' 1  0 \n 0  1 \n\n' },
  },
  {
    kind: 'function', name: 'NUL$', module: 'core', result: 'matrix', exceptions: [5001, 6005],
    syntax: 'MAT a$ = [s$ &] NUL$[(bounds)]',
    forms: [],
    help: {
      en: 'An array of empty strings.',
      ja: 'すべての要素が空文字列の配列です。',
    },
    example: { code: 'DIM a$(3)\nMAT a$ = "-" & NUL$\nMAT PRINT a$;', output: '---\n\n' },
  },
  {
    kind: 'function', name: 'TRN', module: 'core', result: 'matrix',
    syntax: 'MAT a = TRN(matrix)',
    forms: [],
    help: {
      en: 'The transpose of a matrix.',
      ja: '転置行列です。',
    },
    example: {
      code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nMAT b = TRN(a)\nMAT PRINT b;',
      output: ' 1  3 \n 2  4 \n\n',
    },
  },
  {
    kind: 'function', name: 'INV', module: 'core', result: 'matrix', exceptions: [3009, 6003],
    syntax: 'MAT a = INV(matrix)',
    forms: [],
    help: {
      en: 'The inverse of a square matrix.',
      ja: '正方行列の逆行列です。',
    },
    example: {
      code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nMAT b = INV(a)\nMAT PRINT b;',
      output: '-2  1 \n 1.5 -.5 \n\n',
    },
  },
  {
    kind: 'function', name: 'CNJ', module: 'addition', result: 'matrix',
    syntax: 'MAT a = CNJ(array)',
    forms: [],
    help: {
      en: 'The complex conjugate of each element.',
      ja: '各要素を共役複素数にした配列です。',
    },
    example: {
      code: 'OPTION ARITHMETIC COMPLEX\nDIM v(1)\nLET v(1) = SQR(-1)\nMAT v = CNJ(v)\nPRINT v(1)',
      output: '( 0 -1) \n',
    },
  },
  {
    kind: 'function', name: 'CROSS', module: 'addition', result: 'matrix', exceptions: [6001],
    syntax: 'MAT w = CROSS(u, v)',
    forms: [],
    help: {
      en: 'The vector product of two vectors of three elements.',
      ja: '3 次元ベクトルの外積です。',
    },
    example: { code: 'DIM w(3)\nMAT w = CROSS([1,0,0], [0,1,0])\nMAT PRINT w;', output: ' 0  0  1 \n\n' },
  },
  {
    kind: 'function', name: 'ROW', module: 'addition', result: 'matrix', exceptions: [2001, 6001],
    syntax: 'ROW(matrix, i)\nROW(matrix, first:last)',
    forms: [],
    help: {
      en: 'One row of a matrix as a vector, or several as a matrix. MAT can assign to it too.',
      ja: '行列の 1 行をベクトルとして、または複数の行を行列として取り出します。MAT の代入先にもなります。',
    },
    example: {
      code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nDIM v(2)\nMAT v = ROW(a, 2)\nMAT PRINT v;',
      output: ' 3  4 \n\n',
    },
  },
  {
    kind: 'function', name: 'COLUMN', module: 'addition', result: 'matrix', exceptions: [2001, 6001],
    syntax: 'COLUMN(matrix, j)\nCOLUMN(matrix, first:last)',
    forms: [],
    help: {
      en: 'One column of a matrix as a vector, or several as a matrix. MAT can assign to it too.',
      ja: '行列の 1 列をベクトルとして、または複数の列を行列として取り出します。MAT の代入先にもなります。',
    },
    example: {
      code: 'DIM a(2,2), b(2,2)\nMAT READ a\nDATA 1, 2, 3, 4\nMAT COLUMN(a, 1) = [8,9]\nMAT PRINT a;',
      output: ' 8  2 \n 9  4 \n\n',
    },
  },
];
