import type { Problem } from '../../diagnostic';
import { beyondJis, invalid, suspicious } from './problem';

export const realTimeProblems = {
  needsSection: (word: string): Problem => invalid('needs-paract',
    `${word} belongs in a real-time program. Put the statements between PARACT and END PARACT.`,
    `${word} は実時間プログラムの中で使います。文を PARACT と END PARACT の間に書いてください。`),
  outsideSection: (): Problem => invalid('outside-paract',
    'A program with PARACT has no main program. Move this line into a PARACT block.',
    'PARACT のあるプログラムに主プログラムはありません。この行を PARACT 区の中に移してください。'),
  surplusEnd: (): Problem => beyondJis('end-in-real-time',
    'A program with PARACT has no END line. Remove it.', 'PARACT のあるプログラムに END 行は書きません。消してください。'),
  lateDeclaration: (words: string): Problem => invalid('late-port-declaration',
    `${words} stands at the top of the program, before every PARACT.`, `${words} はプログラムの先頭、すべての PARACT より前に書きます。`),
  undeclared: (name: string, declaration: string): Problem => invalid('undeclared-port',
    `${name} is not declared. Write \`${declaration}\` for it at the top of the program.`,
    `${name} は宣言されていません。プログラムの先頭に \`${declaration}\` を書いてください。`),
  wrongPort: (name: string, statement: string, declaration: string): Problem => invalid('wrong-port',
    `${statement} cannot be used with ${name}. It takes a name from \`${declaration}\`.`,
    `${name} に ${statement} は使えません。\`${declaration}\` で宣言した名前が必要です。`),
  mismatch: (name: string, fields: string): Problem => invalid('structure-mismatch',
    `${name} carries these values, in this order: ${fields}.`, `${name} で渡す値は、順に ${fields} です。`),
  needsInteger: (lowest: number, highest: number): Problem => invalid('needs-integer',
    `Write a whole number from ${lowest} to ${highest} here, in digits.`, `ここには ${lowest} から ${highest} までの整数を数字で書いてください。`),
  neverStarted: (name: string): Problem => suspicious('never-started',
    `Nothing starts ${name}, so it never runs. Write START ${name} in another PARACT.`,
    `${name} はどこからも起動されないので、実行されません。別の PARACT に START ${name} を書いてください。`),
};
