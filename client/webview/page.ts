import { panelMessages } from '../../language/messages/client';
import { localeOf } from '../../language/messages/text';
import type { FromWebview } from '../graphics/panel-protocol';

/** What outlives the page while the panel is hidden. */
interface SavedState {
  /** Absent while the picture is fitted to the panel. */
  readonly scale?: number;
  readonly left?: number;
  readonly top?: number;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromWebview): void;
  getState(): SavedState | undefined;
  setState(state: SavedState): void;
};

export const editor = acquireVsCodeApi();

export function words(key: keyof typeof panelMessages): string {
  return panelMessages[key][localeOf(document.documentElement.lang)];
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function button(caption: string, onclick: () => void, hint?: string): HTMLButtonElement {
  return element('button', { onclick, ...(hint && { title: hint, ariaLabel: hint }) }, caption);
}
