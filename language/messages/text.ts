export type Locale = 'en' | 'ja';

/** A message in every language. It is narrowed to one only where it is shown. */
export type Text = Readonly<Record<Locale, string>>;

/** Reads a tag such as `ja`, `ja-JP` or `ja_JP.UTF-8`. */
export function localeOf(tag: string | undefined): Locale {
  return /^ja(?![a-z])/i.test(tag ?? '') ? 'ja' : 'en';
}

/** For what has no translation: a name, a value, or the words of the operating system. */
export function verbatim(text: string): Text {
  return { en: text, ja: text };
}
