import { recordMessages } from '../../../language/messages/records';
import { type Field, parseTemplate } from '../../../language/program/template';
import { raise } from '../../runtime/exception';

/** Where a value stands in the list of a READ or WRITE. */
export type Standing = 'single' | 'first-element' | 'later-element';

let last: { text: string; fields: readonly Field[] } | undefined;

/** Hands out the fields of a template, for one READ or WRITE. */
export class Fields {
  private readonly fields: readonly Field[];
  private index = 0;
  /** The `? OF` field of the array that is under way. */
  private repeated: Field | undefined;

  constructor(text: string) {
    if (last?.text !== text) last = { text, fields: parseTemplate(text) ?? raise(8251, recordMessages.badTemplate(text)) };
    this.fields = last.fields;
  }

  /** The field for the next value. `pass` hears of each SKIP field before it. */
  next(isString: boolean, standing: Standing, pass: (field: Field) => void): Field {
    if (this.repeated && standing === 'later-element') return this.repeated;
    this.passSkipped(pass);
    const field = this.fields[this.index++] ?? raise(8254);
    if (field.repeats && standing !== 'first-element') raise(8253);
    if (isString !== (typeof field.size === 'number')) raise(8252, recordMessages.wrongType(field.text, isString));
    this.repeated = field.repeats ? field : undefined;
    return field;
  }

  passSkipped(pass: (field: Field) => void): void {
    while (this.fields[this.index]?.isSkipped) pass(this.fields[this.index++]);
  }
}
