import { debuggerMessages } from '../../language/messages/debugger';
import { GraphicsState } from '../graphics/graphics-state';
import { OpenChannels } from '../io/channels';
import { DataList } from '../io/data-list';
import { RecordFile } from '../io/records/record-file';
import type { ShownValue } from './commands';
import type { Frame, StateFinder } from './hooks';

/** What a program has besides its variables: open channels, the DATA position, the graphics window and transform. */
export function surroundingsOf(frames: readonly Frame[], findState: StateFinder): ShownValue[] {
  const shown: ShownValue[] = [];
  for (const { number, file } of findState(OpenChannels)?.open ?? []) {
    if (!file) continue;
    const { access, organization, recordType } = file.attributes;
    const position = file instanceof RecordFile ? file.position : undefined;
    // Not its `status`: that reads the disk, which stays as it is when the run goes back.
    shown.push({ name: `#${number}`, value: `"${file.name}", ${access}, ${organization}, ${recordType}${position === undefined ? '' : `, ▸ ${JSON.stringify(position)}`}` });
  }
  const list = frames.flatMap(({ extras }) => Object.values(extras ?? {})).find((extra) => extra instanceof DataList);
  if (list) {
    const { position, data } = list;
    const next = data.at(position);
    const value = next
      ? debuggerMessages.nextDatum(position + 1, data.length, next.quoted ? `"${next.text}"` : next.text)
      : debuggerMessages.noMoreData(data.length);
    shown.push({ name: 'DATA', value });
  }
  const graphics = findState(GraphicsState);
  if (graphics) {
    const { window, viewport } = graphics.view.settings;
    const rows = [0, 4, 8, 12].map((start) => listed(graphics.transform.slice(start, start + 4)));
    shown.push(
      { name: 'WINDOW', value: listed(window) },
      { name: 'VIEWPORT', value: listed(viewport) },
      { name: 'TRANSFORM', value: rows.join('; ') },
    );
  }
  return shown;
}

function listed(numbers: readonly number[]): string {
  return numbers.map((number) => String(Number(number.toPrecision(15))).replace(/^(-?)0\./, '$1.').toUpperCase()).join(', ');
}
