import type { Problem } from '../../diagnostic';
import { suspicious } from './problem';

export const mistakeProblems = {
  neverSet: (name: string, similar?: string): Problem => suspicious('never-set',
    `${name} is never given a value, so it is always ${name.endsWith('$') ? '""' : '0'}.${similar ? ` Did you mean ${similar}?` : ''}`,
    `${name} には値が代入されないので、常に ${name.endsWith('$') ? '""' : '0'} です。${similar ? `${similar} の誤りではありませんか。` : ''}`),
  expectedFromMain: (name: string): Problem => suspicious('not-shared',
    `This ${name} is not the main program's ${name}, and is never given a value. Pass it as an argument.`,
    `この ${name} は主プログラムの ${name} とは別の変数で、値が代入されていません。引数として渡してください。`),
  overwritesCounter: (name: string, procedure: string): Problem => suspicious('overwritten-loop-variable',
    `${procedure} is called from inside FOR ${name}, and this changes that same ${name}. Use another name, or make ${procedure} EXTERNAL.`,
    `${procedure} は FOR ${name} の中から呼ばれますが、ここで同じ ${name} を変更しています。別の名前にするか、外部手続きにしてください。`),
  unreachable: (): Problem => suspicious('unreachable',
    'This never runs: the statement before it always leaves, and no jump comes here.',
    'ここは実行されません。直前の文で必ず他へ移り、ここへの分岐もありません。'),
  subscriptOutside: (value: number, name: string, lower: number, upper: number): Problem => suspicious('subscript-range',
    `The subscript ${value} is outside ${lower} TO ${upper}, the bounds of ${name}.${value === 0 ? ' To start at 0, write `0 TO` in its DIM.' : ''}`,
    `添字 ${value} は ${name} の範囲 ${lower} TO ${upper} の外です。${value === 0 ? '0 から始めるには DIM で `0 TO` と書きます。' : ''}`),
  angleNotInherited: (procedure: string, builtin: string): Problem => suspicious('angle-not-inherited',
    `${builtin} works in radians in ${procedure}, though the main program uses degrees. Give ${procedure} an OPTION ANGLE of its own.`,
    `主プログラムの角の単位は度ですが、${procedure} の ${builtin} はラジアンで計算されます。${procedure} にも OPTION ANGLE を書いてください。`),
};
