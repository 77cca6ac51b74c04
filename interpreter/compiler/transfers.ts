import { typeOf } from '../../language/program/expressions';
import type { Access, ArrayInput, Input, Output, OutputItem, RecordSetter } from '../../language/program/statements';
import { contains } from '../../language/program/walk';
import type { Code } from './arithmetic/numeric-code';
import { boundsCode, channelCode, stringCode, valueCode } from './expressions';
import { type Fragment, js } from './flow/flow';
import type { FunctionCode } from './function-code';
import { arrayCode, quote } from './javascript';
import { placeOf, storeCode, traceArrayCode } from './places';
import { awaitKeysCode } from './real-time';

function setterCode(code: FunctionCode, setter: RecordSetter | undefined): Code {
  if (setter?.kind === 'record') return `{ kind: 'record', number: ${code.numeric.integer(setter.number)} }`;
  if (setter?.kind === 'key') return `{ kind: 'key', relation: ${quote(setter.relation)}, key: ${stringCode(code, setter.key)} }`;
  return quote(setter);
}

export function setPointerCode(code: FunctionCode, { channel, setter, ifMissing, ifThere }: Access): Fragment {
  const found = `${channel && channelCode(code, channel)}.setPointer(${code.site()}, ${setterCode(code, setter)})`;
  const recovery = ifMissing ?? ifThere;
  return recovery ? js`if (${found} === ${String(recovery === ifThere)}) ${code.markOf(recovery.label)}` : `${found};`;
}

export function deleteCode(code: FunctionCode, { channel, setter, ifMissing }: Access): Fragment {
  const found = `${channel && channelCode(code, channel)}.delete(${setterCode(code, setter)}, ${ifMissing !== undefined})`;
  return ifMissing ? js`if (!${found}) ${code.markOf(ifMissing.label)}` : `${found};`;
}

export function outputCode(code: FunctionCode, statement: Output): Fragment {
  const { kind, channel, setter, template } = statement;
  const escape = statement.ifThere ?? statement.ifMissing;
  if (!channel) return itemsCode(code, statement, code.constant(`${code.helper('terminalOutput')}(${code.site()})`));
  const output = code.temporary();
  const request = `{ verb: '${kind}', setter: ${setterCode(code, setter)}, recovers: ${escape !== undefined}, template: ${template && stringCode(code, template)} }`;
  const start = `${output} = ${channelCode(code, channel)}.startOutput(${code.site()}, ${request});`;
  const recovery = escape ? js` if (${output} === undefined) ${code.markOf(escape.label)}` : '';
  return js`${start}${recovery} ${itemsCode(code, statement, output)}`;
}

function itemsCode(code: FunctionCode, { format, items }: Output, output: Code): string {
  const endsOpen = items.at(-1)?.kind === 'separator';
  if (format) {
    const values = items.flatMap((item) => {
      if (item.kind === 'whole-array') return [`...${code.program.nameOf(item.array)}.elements()`];
      return item.kind === 'value' ? [valueCode(code, item.value, 'unrounded')] : [];
    });
    return `${output}.formatted(${stringCode(code, format)}, ${arrayCode(values)}); ${output}.end(${endsOpen});`;
  }
  const hasArrays = items.some(({ kind }) => kind === 'whole-array');
  // In Decimal BASIC a PRINT that fails shows nothing, so values are computed ahead, as far as a call that might print.
  const computesAhead = code.dialect.conventions !== 'standard';
  let [done, pending] = ['', ''];
  const ahead = (value: Code): Code => {
    if (!computesAhead || items.length === 1) return value;
    const held = code.temporary();
    done += `${held} = ${value}; `;
    return held;
  };
  items.forEach((item, index) => {
    if (contains(item, ({ kind }) => kind === 'call')) [done, pending] = [done + pending, ''];
    const call = hasArrays && item.kind === 'separator' ? undefined : itemCall(code, item, items, index, ahead);
    if (call) pending += `${output}.${call}; `;
  });
  return `${done}${pending}${output}.end(${endsOpen || hasArrays});`;
}

function itemCall(
  code: FunctionCode, item: OutputItem, items: readonly OutputItem[], index: number, ahead: (value: Code) => Code,
): string | undefined {
  switch (item.kind) {
    case 'value':
      return `${typeOf(item.value) === 'string' ? 'text' : 'number'}(${ahead(valueCode(code, item.value, 'printed'))})`;
    case 'tab':
      return `tab(${ahead(code.numeric.integer(item.column))})`;
    case 'separator':
      return item.separator === ',' ? `comma(${index === 0 || items[index - 1].kind === 'separator'})` : undefined;
    case 'whole-array': {
      const next = items[index + 1];
      return `array(${code.program.nameOf(item.array)}, ${next?.kind === 'separator' && next.separator === ';'}, ${index === 0})`;
    }
  }
}

/** A bad reply sends the reader back to an earlier item, hence the `switch` in a loop. */
export function inputCode(code: FunctionCode, statement: Input): Fragment {
  const { targets, elapsed, ifMissing } = statement;
  const reader = code.temporary();
  const start = `${reader} = ${readerCode(code, statement)};`;
  const cases = targets.map((target, item) => {
    if (target.kind === 'array-input') {
      return `case ${item}: if (!${reader}.fill(${item}, ${arrayInputCode(code, target)})) continue;${traceArrayCode(code, target.array)}`;
    }
    const place = placeOf(code, target);
    const { setup, room } = place;
    const take = `if (!${reader}.take(${item}, ${typeOf(target) === 'string'}, ${room ?? 'Infinity'})) continue; `;
    // The room in a substring depends on its bounds, so they come before the datum.
    const needsBounds = target.kind === 'substring' && room !== undefined;
    const prepare = needsBounds ? `if (${reader}.missing) continue; ${setup}${take}` : take + setup;
    return `case ${item}: ${prepare}${place.write(`${reader}.value`)}`;
  });
  const loop = `do switch (${reader}.item) { ${cases.join(' ')} } while (!${reader}.finish());`;
  const recovery = ifMissing ? js`if (${reader}.missing) ${code.markOf(ifMissing.label)}` : '';
  const timing = elapsed ? storeCode(code, elapsed, `${code.arithmetic()}.fromReal(${reader}.elapsed)`) : '';
  return js`${start} ${loop} ${recovery} ${timing}`;
}

function arrayInputCode(code: FunctionCode, { array, bounds }: ArrayInput): Code {
  const shape = typeof bounds === 'object' ? boundsCode(code, bounds) : quote(bounds);
  return `${code.program.nameOf(array)}, ${array.type === 'string'}, ${shape}`;
}

function readerCode(code: FunctionCode, { kind, channel, setter, prompt, timeout, flags, targets, ifMissing, template }: Input): Code {
  const recovers = ifMissing !== undefined;
  if (kind === 'read' && !channel) return `${code.owner.unit.resource('data')}.startInput(${code.site()}, ${recovers})`;
  const source = channel ? channelCode(code, channel) : code.constant(`${code.helper('terminalChannel')}(link.run)`);
  const types = targets.map((target) => (target.kind === 'array-input' ? target.array.type : typeOf(target)));
  const request = [
    `verb: '${kind}'`, `setter: ${setterCode(code, setter)}`, `recovers: ${recovers}`, `flags: ${quote(flags)}`, `types: ${quote(types)}`,
    `prompt: ${prompt && stringCode(code, prompt)}`, `timeout: ${timeout && code.numeric.real(timeout)}`,
    `template: ${template && stringCode(code, template)}`,
  ];
  const asked = `{ ${request.join(', ')} }`;
  return `${source}.startInput(${code.site()}, ${channel ? asked : awaitKeysCode(code, asked)})`;
}
