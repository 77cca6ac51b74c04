import { wayToAllow } from './system';
import type { Text } from './text';

const brief = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;

const wrongSeparators = [
  { character: '\t', en: 'tabs', ja: 'タブ' },
  { character: ';', en: 'semicolons', ja: 'セミコロン' },
  { character: '，', en: 'full-width ones', ja: '全角のコンマ' },
];

const fileProblems = {
  missing: { en: 'does not exist', ja: 'がありません' },
  exists: { en: 'already exists', ja: 'はすでにあります' },
  denied: { en: 'is read-only, or access to it is denied', ja: 'は読み取り専用か、アクセスが許可されていません' },
  refused: {
    en: `is outside the program's folder, and changing it needs your consent. ${wayToAllow('write').en}`,
    ja: `はプログラムのフォルダーの外にあり、変更するには許可が必要です。${wayToAllow('write').ja}`,
  },
  folder: { en: 'is a folder, not a file', ja: 'はファイルではなくフォルダーです' },
  'not-empty': { en: 'is not empty; delete its files first', ja: 'は空ではありません。先に中のファイルを削除してください' },
  'bad-name': { en: 'is too long for a name, or has a character that no name may have', ja: 'は名前として長すぎるか、使えない文字を含んでいます' },
  'too-many': { en: 'cannot be opened, because too many files are open; CLOSE some', ja: 'を開けません。開いているファイルが多すぎるので、CLOSE してください' },
  full: { en: 'cannot grow, because the disk is full', ja: 'に書き込めません。ディスクがいっぱいです' },
};

/** Sentences that give the values behind an exception. */
export const exceptionDetails = {
  subscript: (value: number, array: string): Text => ({
    en: `subscript ${value} is outside ${array}`,
    ja: `添字 ${value} は ${array} の範囲外です`,
  }),
  capacity: (name: string, size: number, capacity: number): Text => ({
    en: `${name} was declared with room for ${capacity} elements, but needs ${size}`,
    ja: `${name} の大きさは ${capacity} と宣言されていますが、${size} 個の要素が必要です`,
  }),
  arrayTooLarge: (name: string | undefined, size: number, limit: number): Text => ({
    en: `${name ?? 'the array'} would have ${size} elements; the limit is ${limit}`,
    ja: `${name ?? '配列'} の要素数が ${size} になります。上限は ${limit} です`,
  }),
  noSuchDimension: (array: string, dimension: number): Text => ({
    en: `${array} has no dimension ${dimension}`,
    ja: `${array} に第 ${dimension} 次元はありません`,
  }),
  reversedBounds: (lower: number, upper: number): Text => ({
    en: `the upper bound ${upper} is below the lower bound ${lower}`,
    ja: `上限 ${upper} が下限 ${lower} より小さくなっています`,
  }),
  shapesDiffer: (left: string, right: string): Text => ({
    en: `arrays of size ${left} and ${right} do not fit this operation`,
    ja: `大きさが ${left} と ${right} の配列ではこの演算はできません`,
  }),
  notSquare: (shape: string): Text => ({
    en: `the matrix is ${shape}, and must be square`,
    ja: `行列の大きさが ${shape} です。正方行列でなければなりません`,
  }),
  needsBounds: (name: string): Text => ({
    en: `${name} needs its size here, as in ${name}(3,3)`,
    ja: `ここでは ${name}(3,3) のように大きさを指定してください`,
  }),
  matrixExponent: (exponent: number): Text => ({
    en: `the exponent of a matrix must be a whole number, not ${exponent}`,
    ja: `行列のべき指数は整数でなければなりません (${exponent})`,
  }),
  stringTooLong: (name: string, length: number, limit: number): Text => ({
    en: `${name} holds at most ${limit} characters, and the value has ${length}`,
    ja: `${name} の最大長は ${limit} 文字ですが、値は ${length} 文字あります`,
  }),
  datumTooLong: (text: string, limit: number): Text => ({
    en: `${brief(text)} is longer than the ${limit} characters that the variable holds`,
    ja: `${brief(text)} は変数の最大長 ${limit} 文字を超えています`,
  }),
  notANumber: (text: string): Text => {
    const wide = /^[-+.\d０-９．＋－−]+$/.test(text) && /[^!-~]/.test(text);
    return {
      en: `${brief(text)} is not a number${wide ? ', because it has full-width characters' : ''}`,
      ja: `${brief(text)} は${wide ? '全角文字を含むので、' : ''}数値ではありません`,
    };
  },
  quotedNumber: (text: string): Text => ({
    en: `${brief(text)} is not a number, because quotes make it a string`,
    ja: `${brief(text)} は引用符で囲まれているので、数値ではなく文字列です`,
  }),
  notAString: (text: string): Text => ({
    en: `the file has the number ${text} where a string is wanted`,
    ja: `文字列を読もうとしましたが、ファイルにあるのは数値 ${text} です`,
  }),
  numberTooLarge: (text: string): Text => ({
    en: `${brief(text)} is larger than MAXNUM`,
    ja: `${brief(text)} は MAXNUM を超えています`,
  }),
  notACharacter: (text: string): Text => ({
    en: `${brief(text)} is neither one character nor the name of one`,
    ja: `${brief(text)} は 1 文字でも文字の略号でもありません`,
  }),
  noSuchCharacter: (code: number): Text => ({
    en: `no character has the code ${code}`,
    ja: `コード ${code} の文字はありません`,
  }),
  negative: (name: string, value: string): Text => ({
    en: `${name} cannot take the negative value ${value}`,
    ja: `${name} に負の値 ${value} は指定できません`,
  }),
  notPackedNumber: (length: number): Text => ({
    en: `these ${length} bytes are not the 8 that PACKDBL$ makes of a number`,
    ja: `この ${length} バイトは、PACKDBL$ が数値から作る 8 バイトではありません`,
  }),
  badRadix: (radix: number): Text => ({
    en: `the radix must be 2, 8 or 16, not ${radix}`,
    ja: `基数は 2、8、16 のどれかです (${radix})`,
  }),
  badDigits: (text: string, radix: number): Text => ({
    en: `${brief(text)} is not a number in radix ${radix}`,
    ja: `${brief(text)} は ${radix} 進数ではありません`,
  }),
  badFormat: (format: string, character: string): Text => ({
    en: `\`${character}\` in the format ${brief(format)} is neither part of a field nor allowed as text`,
    ja: `書式 ${brief(format)} の \`${character}\` は、書式項目の一部でも、文字として書けるものでもありません`,
  }),
  noField: (format: string): Text => ({
    en: `the format ${brief(format)} has no field, such as ###, for the values`,
    ja: `書式 ${brief(format)} に、値を書くための ### などの項目がありません`,
  }),
  tooWide: (value: string, field: string): Text => ({
    en: `${value} does not fit the field ${field}`,
    ja: `${value} は書式項目 ${field} に収まりません`,
  }),
  notRealInFormat: (value: string): Text => ({
    en: `${value} is not real, and a format field shows just real numbers`,
    ja: `${value} は実数ではないので、書式を使って表示できません`,
  }),
  tabBelowOne: (position: number): Text => ({
    en: `TAB(${position}) is left of column 1`,
    ja: `TAB(${position}) は 1 桁目より左です`,
  }),
  marginTooSmall: (margin: number, zoneWidth: number): Text => ({
    en: `the margin ${margin} is less than the zone width ${zoneWidth}`,
    ja: `行幅 ${margin} が欄幅 ${zoneWidth} より小さくなっています`,
  }),
  badZoneWidth: (width: number): Text => ({
    en: `the zone width must be from 1 to the margin, not ${width}`,
    ja: `欄幅は 1 以上、行幅以下でなければなりません (${width})`,
  }),
  outOfData: (count: number): Text => ({
    en: `READ has used all ${count} items of DATA`,
    ja: `DATA の ${count} 個の項目はすべて読み終わっています`,
  }),
  endOfInput: (): Text => ({
    en: 'the program waits for input, but the input has ended',
    ja: '入力を待っていますが、入力はもう終わっています',
  }),
  negativeTimeout: (seconds: number): Text => ({
    en: `the TIMEOUT ${seconds} is negative`,
    ja: `TIMEOUT の値 ${seconds} が負です`,
  }),
  channelOutOfRange: (number: number, limit: number): Text => ({
    en: `#${number} is outside the channels #0 to #${limit}`,
    ja: `#${number} は経路番号の範囲 #0 から #${limit} の外です`,
  }),
  channelClosed: (number: number): Text => ({
    en: `#${number} is not open`,
    ja: `#${number} は開かれていません`,
  }),
  channelOpen: (number: number, name: string): Text => ({
    en: `#${number} is already open, for "${name}"; CLOSE it first`,
    ja: `#${number} は "${name}" ですでに開かれています。先に CLOSE してください`,
  }),
  badAttribute: (attribute: string, value: string, choices: readonly string[]): Text => ({
    en: `${attribute} cannot be ${brief(value)}; it is one of ${choices.join(', ')}`,
    ja: `${attribute} に ${brief(value)} は指定できません。${choices.join('、')} のどれかです`,
  }),
  attributesDiffer: (name: string): Text => ({
    en: `"${name}" cannot be opened with this ORGANIZATION and RECTYPE`,
    ja: `"${name}" はこの ORGANIZATION と RECTYPE では開けません`,
  }),
  fileProblem: (name: string, problem: keyof typeof fileProblems | 'other', reason: string): Text => ({
    en: `"${name}" ${problem === 'other' ? `cannot be used: ${reason}` : fileProblems[problem].en}`,
    ja: `"${name}" ${problem === 'other' ? `を扱えません: ${reason}` : fileProblems[problem].ja}`,
  }),
  inDataFile: (fault: Text, name: string, line: number, text: string): Text => {
    const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    const isEmpty = text.trim() === '';
    const separator = isEmpty || text.includes(',') ? undefined : wrongSeparators.find(({ character }) => text.includes(character));
    const advice = separator && { en: `. Items are separated by commas, not by ${separator.en}`, ja: `。項目は${separator.ja}ではなく半角のコンマで区切ります` };
    return {
      en: `${fault.en}. Line ${line} of "${name}" ${isEmpty ? 'is empty' : `reads \`${shown}\``}${advice?.en ?? ''}`,
      ja: `${fault.ja}。"${name}" の ${line} 行目は${isEmpty ? '空です' : ` \`${shown}\` です`}${advice?.ja ?? ''}`,
    };
  },
  unencodable: (character: string, name: string, encoding: string): Text => ({
    en: `"${name}" is in ${encoding}, which has no \`${character}\`; save the file as UTF-8`,
    ja: `"${name}" の文字コード ${encoding} には \`${character}\` がありません。UTF-8 で保存し直してください`,
  }),
  endOfFile: (name: string): Text => ({
    en: `"${name}" has no more data; IF MISSING THEN can test for that`,
    ja: `"${name}" にはもうデータがありません。IF MISSING THEN で終わりを調べられます`,
  }),
  dataThere: (name: string): Text => ({
    en: `"${name}" already has data here; ERASE it first, or SET its POINTER END`,
    ja: `"${name}" のこの位置にはすでにデータがあります。先に ERASE するか、POINTER END を SET してください`,
  }),
  recordTooLong: (length: number, limit: number): Text => ({
    en: `the record has ${length} characters, and RECSIZE allows ${limit}`,
    ja: `記録が ${length} 文字あり、RECSIZE の ${limit} を超えています`,
  }),
  noSuchBranch: (index: number, count: number): Text => ({
    en: `the index ${index} of ON is outside 1 to ${count}`,
    ja: `ON の指標 ${index} が 1 から ${count} の範囲外です`,
  }),
  noSuchCase: (value: string): Text => ({
    en: `no CASE matches ${value}, and there is no CASE ELSE`,
    ja: `${value} に該当する CASE がなく、CASE ELSE もありません`,
  }),
  gosubOverflow: (limit: number): Text => ({
    en: `${limit} GOSUBs are waiting for their RETURN`,
    ja: `RETURN していない GOSUB が ${limit} 個になりました`,
  }),
  chainUnavailable: (name: string, problem: Text): Text => ({
    en: `"${name}" cannot be run: ${problem.en}`,
    ja: `"${name}" を実行できません: ${problem.ja}`,
  }),
  chainCount: (name: string, wanted: number, given: number): Text => ({
    en: `the PROGRAM line of ${name} takes ${wanted} arguments, not ${given}`,
    ja: `${name} の PROGRAM 行の引数は ${given} 個ではなく ${wanted} 個です`,
  }),
  badArgument: (word: string, name: string): Text => ({
    en: `${brief(word)} is not a value for the parameter ${name}`,
    ja: `${brief(word)} は引数 ${name} の値になりません`,
  }),
  outOfMemory: (what: string): Text => ({
    en: `there is not enough memory (${what})`,
    ja: `メモリが足りません (${what})`,
  }),
  caused: (): Text => ({
    en: 'raised by CAUSE EXCEPTION',
    ja: 'CAUSE EXCEPTION で起こされた例外です',
  }),
};
