import type { Problem } from '../../diagnostic';
import { invalid, suspicious } from './problem';

export const fixedProblems = {
  needsOption: (): Problem => invalid('size-needs-fixed',
    'A number can have a size just under OPTION ARITHMETIC FIXED. Add such as `OPTION ARITHMETIC FIXED*8.2`, or remove the size.',
    '数値に桁数を指定できるのは OPTION ARITHMETIC FIXED のときだけです。`OPTION ARITHMETIC FIXED*8.2` などを書くか、桁数を消してください。'),
  badSize: (): Problem => invalid('bad-size',
    'A size gives the digits before and after the point, as in *8.2, *8 or *.2. It has at least one digit.',
    '桁数は *8.2、*8、*.2 のように小数点の前後の桁数で書きます。少なくとも 1 桁は必要です。'),
  tooManyDigits: (limit: number): Problem => suspicious('too-many-digits',
    `A size has at most ${limit} digits in all, so this raises exception 1010.`, `桁数は合わせて ${limit} 桁までなので、例外 1010 が起こります。`),
  argumentSize: (name: string, has: string, parameter: string, needs: string): Problem => invalid('size-mismatch',
    `${name} has the size *${has}, and the parameter ${parameter} has *${needs}. Give both one size, or pass a copy in parentheses.`,
    `${name} の桁数は *${has} ですが、引数 ${parameter} は *${needs} です。桁数をそろえるか、括弧で囲んで値を渡してください。`),
  declaredSize: (name: string, size: string): Problem => invalid('size-mismatch',
    `This is not the size of the function's definition. Write ${name}*${size}.`, `関数の定義と桁数が違います。${name}*${size} と書いてください。`),
};
