import { entries } from '../language/catalogue/catalogue';
import type { Entry } from '../language/catalogue/entry';
import { editorMessages } from '../language/messages/editor';
import { exceptionTexts } from '../language/messages/exception-texts';
import type { Locale, Text } from '../language/messages/text';
import { codeBlock, prose as helpAsMarkdown } from '../server/markdown';

export const referenceFiles: Readonly<Record<Locale, string>> = { en: 'docs/reference.md', ja: 'docs/reference.ja.md' };

const words = {
  title: { en: 'Language reference', ja: '文と関数の一覧' },
  introduction: {
    en: 'Every statement and supplied function, as hover shows it. An example may leave out its END. [日本語](reference.ja.md)',
    ja: 'すべての文と組込み関数の説明です。エディターでマウスを重ねたときと同じ内容です。例では END を省くことがあります。[English](reference.md)',
  },
  statement: { en: 'Statements', ja: '文' },
  function: { en: 'Functions', ja: '関数' },
  exceptions: { en: 'Exception codes', ja: '例外の番号' },
  aliases: { en: 'Also written', ja: '別の書き方' },
  input: { en: 'given', ja: '入力' },
  meaning: { en: 'Meaning', ja: '意味' },
} satisfies Record<string, Text>;

/** Escapes just what Markdown would take for markup, so that the file reads well too. */
const prose = (text: string): string => helpAsMarkdown(text, (part) => part.replace(/[\\*_[\]<|$~&]/g, '\\$&'));

/** `DATE` and `DATE$`, or a statement and a function of one name, would get the same anchor from their headings. */
function anchorOf({ kind, name }: Entry): string {
  return `${kind}-${name.toLowerCase().replace('$', '-s').replace(/[^\w-]+/g, '-')}`;
}

function section(entry: Entry, locale: Locale): string[] {
  const { name, syntax, help, module, exceptions = [], example: { code, input, output, files = {} } } = entry;
  const aliases = entry.kind === 'statement' && entry.aliases ? [`${words.aliases[locale]}: ${entry.aliases.join(', ')}`] : [];
  const raised = exceptions.length > 0 ? [`${editorMessages.exceptions[locale]}: [${exceptions.join(', ')}](#exceptions)`] : [];
  return [
    `### <a id="${anchorOf(entry)}"></a>${prose(name)}`,
    codeBlock(syntax, 'text'),
    prose(help[locale]),
    [`*${editorMessages.origin(module)[locale]}*`, ...aliases, ...raised].join(' · '),
    codeBlock(code, 'basic'),
    ...Object.entries(files).flatMap(([file, text]) => [`\`${file}\``, codeBlock(text.trimEnd(), 'text')]),
    ...(input ? [words.input[locale], codeBlock(input.trimEnd(), 'text')] : []),
    ...(output.trim() ? [editorMessages.prints[locale], codeBlock(output.replace(/ +$/gm, '').trimEnd(), 'text')] : []),
  ];
}

/** The manual's page about the catalogue. */
export function referencePage(locale: Locale): string {
  const sorted = entries.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  const kinds = (['statement', 'function'] as const).map((kind) => ({ title: words[kind][locale], members: sorted.filter((entry) => entry.kind === kind) }));
  const linkTo = (entry: Entry): string => `[${prose(entry.name)}](#${anchorOf(entry)})`;
  const index = kinds.flatMap(({ title, members }) => [
    `**${title}**`,
    [...new Set(members.map(({ name }) => name[0]))]
      .map((letter) => `- ${members.filter(({ name }) => name[0] === letter).map(linkTo).join(', ')}`).join('\n'),
  ]);
  const codes = [...exceptionTexts].sort(([one], [other]) => one - other).map(([code, text]) => `| ${code} | ${prose(text[locale])} |`);
  return `${[
    '<!-- Written by `npm run reference` from language/catalogue/. Edit that, not this. -->',
    `# ${words.title[locale]}`,
    words.introduction[locale],
    ...index,
    ...kinds.flatMap(({ title, members }) => [`## ${title}`, ...members.flatMap((entry) => section(entry, locale))]),
    `## <a id="exceptions"></a>${words.exceptions[locale]}`,
    [`| EXTYPE | ${words.meaning[locale]} |`, '|--:|---|', ...codes].join('\n'),
  ].join('\n\n')}\n`;
}
