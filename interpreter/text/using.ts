import { exceptionDetails } from '../../language/messages/exception-details';
import { displayWidth } from '../../language/source/display-width';
import { showValue } from '../runtime/control';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import { type Field, parseFormat } from './format-fields';
import { formatNumber } from './format-number';

export interface FormatSink {
  write(text: string): void;
  /** The format is used up and starts again. */
  restart(): void;
  /** A value did not fit its field, which is `width` wide. */
  overflow(value: unknown, width: number): void;
}

export function writeUsing(site: Site, format: string, values: readonly unknown[], sink: FormatSink): void {
  const { fields, tail } = parseFormat(format, site.run.dialect.conventions);
  if (fields.length === 0 && values.length > 0) raise(8202, exceptionDetails.noField(format));
  values.forEach((value, index) => {
    const field = fields[index % fields.length];
    if (index > 0 && field === fields[0]) {
      sink.write(tail);
      sink.restart();
    }
    sink.write(field.lead);
    const text = formatValue(site, field, value);
    if (typeof text === 'string') return sink.write(text);
    site.complain(text, exceptionDetails.tooWide(showValue(site, value), field.text));
    sink.overflow(value, field.text.length);
  });
  const usedUp = fields.length === 0 || (values.length > 0 && values.length % fields.length === 0);
  sink.write(usedUp ? tail : fields[values.length % fields.length].lead);
}

/** For USING$ and PLOT TEXT, which have just one line: a value that does not fit leaves asterisks. */
export function formatUsing(site: Site, format: string, values: readonly unknown[]): string {
  let text = '';
  writeUsing(site, format, values, {
    write: (part) => void (text += part),
    restart: () => undefined,
    overflow: (_, width) => void (text += '*'.repeat(width)),
  });
  return text;
}

function formatValue(site: Site, field: Field, value: unknown): string | 8203 | 8204 {
  const width = field.text.length;
  if (typeof value !== 'string') {
    const digits = site.arithmetic.digits(value, width + 1) ?? raise(8202, exceptionDetails.notRealInFormat(showValue(site, value)));
    return formatNumber(field, digits, site.run.dialect.conventions);
  }
  const spare = width - displayWidth(value);
  if (spare < 0) return 8203;
  const before = field.alignment === 'left' ? 0 : field.alignment === 'right' ? spare : Math.floor(spare / 2);
  return ' '.repeat(before) + value + ' '.repeat(spare - before);
}
