import type { Text } from '../messages/text';
import { type Form, form, type StandardModule, type StatementEntry } from './entry';

/** The ASK statement for `object`. Every one of them may end in a STATUS clause. */
export function askEntry(
  object: string,
  module: StandardModule,
  outputs: string,
  help: Text,
  example: { readonly before?: string; readonly output: string },
): StatementEntry {
  const variables = outputs.split(' ').map((output) => output.split(':')[0]);
  return {
    kind: 'statement',
    name: `ASK ${object}`,
    module,
    syntax: `ASK ${object} ${variables.join(', ')} [STATUS s]`,
    forms: [form(`${outputs.replace(/^| /g, '$&>')} STATUS=>status:integer?`)],
    help,
    example: {
      code: [example.before, `ASK ${object} ${variables.join(', ')}`, `PRINT ${variables.join('; ')}`].filter(Boolean).join('\n'),
      output: `${example.output}\n`,
    },
  };
}

interface Setting {
  readonly object: string;
  readonly module: StandardModule;
  readonly parameters: string;
  readonly otherForms?: readonly Form[];
  readonly help: Text;
  readonly exceptions?: readonly number[];
  /** Operands for SET, and how the values that ASK then gives are printed. */
  readonly sample: readonly [operands: string, output: string];
}

/** A SET statement and the ASK that reads it back. */
export function settingEntries({
  object,
  module,
  parameters,
  otherForms = [],
  help,
  exceptions,
  sample,
}: Setting): StatementEntry[] {
  const askHelp = { en: `Gives the present setting of SET ${object}.`, ja: `SET ${object} の現在の設定値を変数に代入します。` };
  const ask = askEntry(object, module, parameters, askHelp, { before: `SET ${object} ${sample[0]}`, output: sample[1] });
  const syntax = `SET ${object} ${parameters.replace(/:\w+/g, '').replaceAll(' ', ', ')}`;
  return [{ ...ask, name: `SET ${object}`, syntax, forms: [form(parameters), ...otherForms], help, exceptions }, ask];
}

/** An example that draws, then prints the colour index of the pixel at a point. */
export function pixelExample(code: string, at: string, index: number): StatementEntry['example'] {
  return { code: `${code}\nASK PIXEL VALUE (${at}) c\nPRINT c`, output: ` ${index} \n` };
}
