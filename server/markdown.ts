/** Makes text show as it is written. */
export function plain(text: string): string {
  return text.replace(/[\\`*_{}[\]()<>#+\-.!|~&$]/g, '\\$&');
}

/** A code block that no backquotes inside it can end. */
export function codeBlock(code: string, language = 'fullbasic'): string {
  const fence = '`'.repeat(Math.max(2, ...[...code.matchAll(/`+/g)].map(([run]) => run.length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** For our own sentences. Neovim shows each backslash, so there are as few as can be. */
function sparingly(text: string): string {
  return text.replace(/[\\*_~]|<(?=[A-Za-z/])|&(?=\w)|\](?=\()/g, '\\$&');
}

/** Help text, in which backquotes mark code and nothing else is markup. */
export function prose(text: string, escape = sparingly): string {
  return text.split(/(`[^`]+`)/).map((part, index) => (index % 2 === 1 ? part : escape(part))).join('');
}

/** For a notification, which is not Markdown but still makes a link of `[text](target)`. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
