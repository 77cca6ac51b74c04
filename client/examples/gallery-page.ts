import { type ExampleCaption, galleryMessages } from '../../language/messages/examples';
import type { Locale } from '../../language/messages/text';

export const openExampleCommand = 'fullbasic.openExample';

export interface Card extends ExampleCaption {
  readonly name: string;
  /** The address of what it draws, or else what it prints. */
  readonly preview: { readonly picture: string } | { readonly printed: string };
}

interface Assets {
  readonly styleSheet: string;
  /** Where the page may load from. */
  readonly origin: string;
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function cardHtml({ name, title, summary, preview }: Card, locale: Locale): string {
  const link = `command:${openExampleCommand}?${encodeURIComponent(JSON.stringify([name]))}`;
  const shown = 'picture' in preview ? `<img src="${escaped(preview.picture)}" alt="">` : `<pre aria-hidden="true">${escaped(preview.printed)}</pre>`;
  return `<a href="${escaped(link)}" title="${escaped(name)}.bas">${shown}<b>${escaped(title[locale])}</b><span>${escaped(summary[locale])}</span></a>`;
}

/** Each card is a link to the command, so the page needs no script. */
export function galleryPage(cards: readonly Card[], { styleSheet, origin }: Assets, locale: Locale): string {
  return `<!DOCTYPE html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src ${origin}; style-src ${origin}">
<link rel="stylesheet" href="${escaped(styleSheet)}">
</head>
<body>
<h1>${escaped(galleryMessages.title[locale])}</h1>
<p>${escaped(galleryMessages.instruction[locale])}</p>
<main>${cards.map((card) => cardHtml(card, locale)).join('\n')}</main>
</body>
</html>`;
}
