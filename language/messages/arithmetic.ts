import type { Text } from './text';

/** Sentences that give the values behind an arithmetic exception. A `call` reads like `LOG(-1)`. */
export const arithmeticMessages = {
  overflow: (what: string): Text => ({
    en: `overflow: ${what} is beyond MAXNUM; another OPTION ARITHMETIC may have room for it`,
    ja: `桁あふれ: ${what} は MAXNUM を超えています。別の OPTION ARITHMETIC なら扱えるかもしれません`,
  }),
  resultOverflow: (): Text => ({
    en: 'overflow: the result is beyond MAXNUM',
    ja: '桁あふれ: 計算結果が MAXNUM を超えています',
  }),
  exceedsSize: (value: string, name: string, size: string): Text => ({
    en: `${value} has too many digits before the point for ${name}, whose size is *${size}`,
    ja: `${value} は整数部の桁数が多すぎて、桁数が *${size} の ${name} に入りません`,
  }),
  divisionByZero: (dividend: string): Text => ({
    en: `division by zero: ${dividend} / 0`,
    ja: `${dividend} を 0 で割ろうとしました`,
  }),
  negativeBase: (base: string, exponent: string): Text => ({
    en: `the negative number ${base} cannot be raised to the fractional power ${exponent}`,
    ja: `負の数 ${base} を非整数 ${exponent} でべき乗することはできません`,
  }),
  wholeExponent: (base: string, exponent: string): Text => ({
    en: `in this arithmetic a power of ${base} needs a whole exponent of 32 bits, not ${exponent}`,
    ja: `この演算モードでは ${base} の指数は 32 ビットの整数に限られますが、${exponent} が指定されました`,
  }),
  zeroBase: (exponent: string): Text => ({
    en: `zero cannot be raised to the negative power ${exponent}`,
    ja: `0 を負の数 ${exponent} でべき乗することはできません`,
  }),
  needsPositive: (call: string): Text => ({
    en: `${call}: the argument must be greater than 0`,
    ja: `${call}: 引数は正の数でなければなりません`,
  }),
  needsNonNegative: (call: string): Text => ({
    en: `${call}: the argument must not be negative`,
    ja: `${call}: 引数に負の数は指定できません`,
  }),
  needsDivisor: (call: string): Text => ({
    en: `${call}: the divisor must not be 0`,
    ja: `${call}: 除数に 0 は指定できません`,
  }),
  needsUnitRange: (call: string): Text => ({
    en: `${call}: the argument must be between -1 and 1`,
    ja: `${call}: 引数は -1 以上 1 以下でなければなりません`,
  }),
  needsCount: (call: string): Text => ({
    en: `${call}: the count must be a whole number, 0 or more`,
    ja: `${call}: 個数は 0 以上の整数でなければなりません`,
  }),
  needsWhole: (call: string): Text => ({
    en: `${call}: the arguments must be whole numbers`,
    ja: `${call}: 引数は整数でなければなりません`,
  }),
  needs64Bits: (call: string): Text => ({
    en: `${call}: the arguments must fit in 64 bits`,
    ja: `${call}: 引数は 64 ビットに収まらなければなりません`,
  }),
  noDirection: (call: string): Text => ({
    en: `${call}: the origin has no direction`,
    ja: `${call}: 原点の偏角は定義されません`,
  }),
  notReal: (value: string): Text => ({
    en: `a real number is needed here, not ${value}`,
    ja: `ここには実数が必要ですが、値は ${value} です`,
  }),
  rationalTooLarge: (digits: number): Text => ({
    en: `the fraction would have more than ${digits} digits`,
    ja: `有理数の桁数が ${digits} 桁を超えます`,
  }),
};
