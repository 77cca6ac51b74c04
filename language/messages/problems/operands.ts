import type { Problem } from '../../diagnostic';
import type { Text } from '../text';
import { beyondJis, beyondMinimal, invalid } from './problem';

const things = {
  numeric: { en: 'a number', ja: '数値' },
  string: { en: 'a string', ja: '文字列' },
  value: { en: 'a number or a string', ja: '数値か文字列' },
  variable: { en: 'a variable', ja: '変数' },
  'numeric-variable': { en: 'a simple numeric variable', ja: '単純数値変数' },
  'string-variable': { en: 'a string variable or array', ja: '文字列の変数か配列' },
  array: { en: 'the name of an array', ja: '配列名' },
  'numeric-array': { en: 'a numeric array', ja: '数値配列' },
  'string-array': { en: 'a string array', ja: '文字列配列' },
  matrix: { en: 'an array or a matrix expression', ja: '配列か行列の式' },
  condition: { en: 'a comparison, such as `x <> 0`,', ja: '`x <> 0` のような比較' },
  channel: { en: 'a channel, such as `#1`,', ja: '`#1` のような経路番号' },
  'file-name': { en: 'a file name in quotes', ja: '引用符で囲んだファイル名' },
} satisfies Record<string, Text>;

export type Expected = keyof typeof things;

const oneLine = (syntax: string): string => syntax.replaceAll('\n', '  |  ');

export const operandProblems = {
  expected: (what: Expected): Problem => invalid('type-mismatch',
    `${things[what].en[0].toUpperCase()}${things[what].en.slice(1)} is needed here.`, `ここには${things[what].ja}が必要です。`),
  conditionAsValue: (): Problem => invalid('condition-as-value',
    'A condition is not a value. Use it after IF, WHILE or UNTIL.', '条件は値として使えません。IF、WHILE、UNTIL の後に書いてください。'),
  adjacentOperators: (): Problem => beyondJis('adjacent-operators',
    'In standard BASIC two operators cannot stand together. Put parentheses round this.', '規格では演算子を続けて書けません。括弧で囲んでください。'),
  plusOnStrings: (): Problem => beyondJis('plus-on-strings',
    'In standard BASIC strings are joined with `&`.', '規格では、文字列は `&` でつなぎます。'),
  missingLet: (): Problem => beyondJis('missing-let', 'In standard BASIC an assignment starts with LET.', '規格では、代入文は LET で始めます。'),
  spelling: (standard: string): Problem => beyondJis('nonstandard-form',
    `In standard BASIC, write \`${standard}\`.`, `規格では \`${standard}\` と書きます。`),
  needsSubscripts: (name: string): Problem => invalid('missing-subscripts',
    `${name} is an array. Give subscripts, or use a MAT statement for all of it.`,
    `${name} は配列です。添字を付けるか、配列全体には MAT 文を使ってください。`),
  notAnArray: (name: string): Problem => invalid('not-an-array',
    `${name} is a simple variable and takes no subscripts.`, `${name} は単純変数なので添字を付けられません。`),
  wrongRank: (name: string, rank: number, wanted: number): Problem => invalid('wrong-rank',
    `${name} has ${rank} dimension${rank === 1 ? '' : 's'}, not ${wanted}.`, `${name} は ${wanted} 次元ではなく ${rank} 次元です。`),
  ranksDoNotFit: (): Problem => invalid('matrix-rank',
    'The numbers of dimensions do not suit this operation.', '次元の数がこの演算に合いません。'),
  substringOfValue: (): Problem => invalid('substring-of-value',
    'Just a string variable or element takes a substring. Assign the value to a variable first.',
    '部分文字列を指定できるのは文字列の変数と配列要素だけです。先に変数へ代入してください。'),
  assignsFunction: (name: string): Problem => invalid('function-as-variable',
    `${name} is a function. Its value is set by a LET of its own, inside its definition.`,
    `${name} は関数です。値は、その定義の中で単独の LET 文によって設定します。`),
  argumentCount: (name: string, wanted: number, given: number): Problem => invalid('argument-count',
    `${name} takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}.`, `${name} の引数は ${given} 個ではなく ${wanted} 個です。`),
  wrongOperands: (name: string, syntax: string): Problem => invalid('wrong-operands',
    `These operands do not fit ${name}. Write: ${oneLine(syntax)}`, `${name} の書き方が違います。書き方: ${oneLine(syntax)}`),
  tooFewPoints: (name: string, count: number): Problem => beyondJis('too-few-points',
    `${name} needs at least ${count} points.`, `${name} には ${count} 個以上の点が必要です。`),
  repeatedClause: (keyword: string): Problem => invalid('repeated-clause',
    `${keyword} repeats something that this statement has already said.`, `${keyword} は、この文ですでに指定した項目と重複しています。`),
  foreignClause: (keyword: string, statement: string): Problem => invalid('wrong-clause',
    `${keyword} cannot be used in this ${statement} statement.`, `この ${statement} 文に ${keyword} は書けません。`),
  printListWithUsing: (): Problem => beyondJis('using-list',
    'In standard BASIC the items of PRINT USING are separated by commas, and `;` may just end the list.',
    '規格では、PRINT USING の項目はコンマで区切り、`;` は最後にだけ書けます。'),
  matrixExpression: (): Problem => beyondJis('matrix-expression',
    'A standard MAT statement does one operation on whole arrays.', '規格では、MAT 文 1 つで行える演算は配列全体への 1 つだけです。'),
  addition: (name: string): Problem => beyondJis('addition',
    `${name} is an addition of Decimal BASIC, not part of the standard.`, `${name} は十進BASICの独自拡張で、規格にはありません。`),
  addedForm: (name: string): Problem => beyondJis('addition',
    `This form of ${name} is an addition of Decimal BASIC, not part of the standard.`,
    `${name} のこの書き方は十進BASICの独自拡張で、規格にはありません。`),
  needsArithmetic: (name: string, arithmetic: string): Problem => invalid('needs-arithmetic',
    `${name} needs OPTION ARITHMETIC ${arithmetic}.`, `${name} には OPTION ARITHMETIC ${arithmetic} が必要です。`),
  notSupported: (name: string): Problem => invalid('not-supported',
    `${name} is not supported by this release.`, `この版は ${name} に対応していません。`),
  notMinimal: (what: Text): Problem => beyondMinimal('beyond-minimal',
    `${what.en} is not part of Minimal BASIC.`, `${what.ja}は基本BASIC (Minimal BASIC) にはありません。`),
};

export const minimalLacks = {
  named: (name: string): Text => ({ en: name, ja: `${name} ` }),
  character: (character: string): Text => ({ en: `The character \`${character}\``, ja: `文字 \`${character}\` ` }),
  name: (name: string): Text => ({ en: `A name like ${name}, in this place,`, ja: `この位置の ${name} のような名前` }),
  touchingKeyword: (keyword: string): Text => ({ en: `${keyword} without a space on each side`, ja: `前後に空白のない ${keyword} ` }),
  quoteInString: { en: 'A quote inside a string', ja: '文字列の中の引用符' },
  comment: { en: 'A comment after `!`', ja: '`!` による注釈' },
  continuation: { en: 'A continuation line', ja: '継続行' },
  form: { en: 'This form of the statement', ja: 'この書き方' },
  stringOrder: { en: 'Comparing strings by order', ja: '文字列の大小比較' },
  recursion: { en: 'A function that refers to itself', ja: '自分自身を参照する関数' },
};

export const fixTitles = {
  write: (text: string): Text => ({ en: `Write \`${text}\``, ja: `\`${text}\` にする` }),
  remove: (text: string): Text => ({ en: `Remove \`${text}\``, ja: `\`${text}\` を削除する` }),
  newLine: (): Text => ({ en: 'Start a new line here', ja: 'ここで改行する' }),
  moveAboveEnd: (): Text => ({ en: 'Move this line above END', ja: 'この行を END の前に移す' }),
  insert: (text: string): Text => ({ en: `Insert \`${text}\``, ja: `\`${text}\` を挿入する` }),
};
