import type { Text } from './text';

/** What can go wrong with RELATIVE, KEYED and NATIVE files. */
export const recordMessages = {
  noSuchKey: (name: string, key: string): Text => ({
    en: `"${name}" has no record with the key "${key}"; IF MISSING THEN can test for that`,
    ja: `"${name}" にキーが "${key}" の記録はありません。IF MISSING THEN で調べられます`,
  }),
  emptyArea: (name: string, number: number): Text => ({
    en: `"${name}" has no record ${number}; NEXT passes over empty places, and IF MISSING THEN can test for them`,
    ja: `"${name}" に ${number} 番の記録はありません。空きは NEXT で飛ばせ、IF MISSING THEN で調べられます`,
  }),
  taken: (name: string, key: string | number): Text => ({
    en: `"${name}" already has the record ${JSON.stringify(key)}; REWRITE replaces it, and IF THERE THEN can test for it`,
    ja: `"${name}" にはすでに記録 ${JSON.stringify(key)} があります。REWRITE で書き換えられ、IF THERE THEN で調べられます`,
  }),
  recordNumber: (number: number): Text => ({
    en: `RECORD ${number} is outside 1 to 1E15`,
    ja: `RECORD ${number} は 1 から 1E15 の範囲外です`,
  }),
  notChangeable: (name: string): Text => ({
    en: `REWRITE and DELETE need a RELATIVE, KEYED or NATIVE file, and "${name}" is none`,
    ja: `REWRITE と DELETE は RELATIVE、KEYED、NATIVE のファイルにだけ使えます。"${name}" はどれでもありません`,
  }),
  fixedCoding: (name: string): Text => ({
    en: `"${name}" is a file of records, whose CODING and ENDOFLINE cannot be set`,
    ja: `"${name}" は記録のファイルなので、CODING と ENDOFLINE は設定できません`,
  }),
  madeAs: (name: string, attributes: string): Text => ({
    en: `"${name}" was made with ${attributes}; open it so, or leave these attributes out`,
    ja: `"${name}" は ${attributes} で作られています。同じ指定で開くか、属性を省いてください`,
  }),
  notRecords: (name: string): Text => ({
    en: `"${name}" holds text, so it cannot be opened as RELATIVE, KEYED or NATIVE; choose another name`,
    ja: `"${name}" はテキストのファイルなので、RELATIVE、KEYED、NATIVE では開けません。別の名前にしてください`,
  }),
  noSuchCombination: (organization: string, recordType: string): Text => ({
    en: `a ${organization} file cannot have RECTYPE ${recordType}; use RECTYPE INTERNAL`,
    ja: `${organization} のファイルに RECTYPE ${recordType} は使えません。RECTYPE INTERNAL を使ってください`,
  }),
  laterFormat: (name: string, version: number): Text => ({
    en: `"${name}" has format ${version}, which needs a later release of Full BASIC`,
    ja: `"${name}" の形式は第 ${version} 版です。新しい Full BASIC が必要です`,
  }),
  damaged: (name: string, offset: number): Text => ({
    en: `"${name}" is damaged in the line at byte ${offset}; it has been left as it is, so restore it from a copy`,
    ja: `"${name}" は ${offset} バイト目からの行が壊れています。内容は変えていません。控えから戻してください`,
  }),
  badTemplate: (text: string): Text => ({
    en: `"${text.slice(0, 60)}" is not a template such as "STRING*20, 2 OF NUMERIC*6.2"`,
    ja: `"${text.slice(0, 60)}" は "STRING*20, 2 OF NUMERIC*6.2" のような TEMPLATE の形ではありません`,
  }),
  wrongType: (field: string, isString: boolean): Text => ({
    en: `the template has ${field} where the list has a ${isString ? 'string' : 'number'}`,
    ja: `TEMPLATE の欄は ${field} ですが、並びの項目は${isString ? '文字列' : '数値'}です`,
  }),
  doesNotFit: (value: string, field: string): Text => ({
    en: `${value.length > 60 ? `${value.slice(0, 57)}...` : value} does not fit the field ${field}`,
    ja: `${value.length > 60 ? `${value.slice(0, 57)}...` : value} は欄 ${field} に収まりません`,
  }),
};
