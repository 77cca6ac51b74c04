import type { Text } from '../messages/text';

/** What each OPTION means. */
export const optionHelp: Readonly<Record<string, Text | undefined>> = {
  'ARITHMETIC DECIMAL': {
    en: 'Variables hold 15 decimal digits, from 1E-99 to 1E99, so .1 is exact. This is the default.',
    ja: '変数は 10 進 15 桁で、範囲は 1E-99 から 1E99 です。.1 も正確に表せます。既定の設定です。',
  },
  'ARITHMETIC DECIMAL_HIGH': {
    en: 'Variables hold 1000 decimal digits, and functions are as precise. An addition of Decimal BASIC.',
    ja: '変数は 10 進 1000 桁で、関数も同じ精度で計算します。十進BASICの独自拡張です。',
  },
  'ARITHMETIC NATIVE': {
    en: 'Variables are binary doubles. This is the fastest arithmetic, but .1 is not exact.',
    ja: '変数は 2 進の倍精度数です。最も高速ですが、.1 は正確には表せません。',
  },
  'ARITHMETIC COMPLEX': {
    en: 'Variables are complex numbers made of two doubles; SQR(-1) is the imaginary unit. An addition of Decimal BASIC.',
    ja: '変数は倍精度の複素数です。虚数単位は SQR(-1) と書きます。十進BASICの独自拡張です。',
  },
  'ARITHMETIC RATIONAL': {
    en: 'Variables are exact fractions of any size. An addition of Decimal BASIC.',
    ja: '変数は桁数に制限のない正確な分数です。十進BASICの独自拡張です。',
  },
  'ARITHMETIC FIXED': {
    en: 'Variables have a fixed number of decimal digits before and after the point: *8.2 gives eight and two, unless a DECLARE gives another size. A value is rounded when it is stored.',
    ja: '変数は小数点の前後の桁数が決まった 10 進数です。*8.2 なら整数部 8 桁、小数部 2 桁で、DECLARE で個別にも指定できます。値は代入のときに丸めます。',
  },
  'ANGLE RADIANS': { en: 'Angles are in radians. This is the default.', ja: '角の単位をラジアンにします。既定の設定です。' },
  'ANGLE DEGREES': {
    en: 'Angles are in degrees, in this program unit. An external procedure needs its own OPTION.',
    ja: 'このプログラム単位で、角の単位を度にします。外部手続きには別に OPTION が必要です。',
  },
  'BASE 0': { en: 'Subscripts start at 0 where no lower bound is written.', ja: '下限を省いた配列の添字を 0 から始めます。' },
  'BASE 1': {
    en: 'Subscripts start at 1 where no lower bound is written. This is the default, except in Minimal BASIC.',
    ja: '下限を省いた配列の添字を 1 から始めます。基本BASIC以外では既定の設定です。',
  },
  'COLLATE STANDARD': { en: 'Strings are ordered by their character codes. This is the default.', ja: '文字列を文字コードの順に比べます。既定の設定です。' },
  'COLLATE NATIVE': {
    en: 'Strings are ordered by their Unicode codes. In the dialect of Decimal BASIC this also acts as OPTION CHARACTER BYTE.',
    ja: '文字列を Unicode の順に比べます。十進BASICの方言では OPTION CHARACTER BYTE の働きもします。',
  },
  'CHARACTER BYTE': { en: 'LEN, substrings, ORD and CHR$ work on the bytes of UTF-8.', ja: 'LEN、部分文字列、ORD、CHR$ を UTF-8 のバイト単位で扱います。' },
  ...Object.fromEntries(['MULTIBYTE', 'KANJI', 'UTF8'].map((name) => [`CHARACTER ${name}`, {
    en: 'LEN, substrings, ORD and CHR$ work on characters. This is the default.',
    ja: 'LEN、部分文字列、ORD、CHR$ を文字単位で扱います。既定の設定です。',
  }])),
};
