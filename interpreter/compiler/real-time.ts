// In a program with PARACT, every routine and handler is a generator, so that a section can be set aside in any call.
import type { Expression } from '../../language/program/expressions';
import {
  type PortElement, type PortInput, type PortOutput, type PortSelect, type RealTimeAction, realTimeKinds, type SeizeBlock,
} from '../../language/program/real-time';
import type { Statement } from '../../language/program/statements';
import type { Routine } from '../../language/program/symbols';
import { contains } from '../../language/program/walk';
import type { PortInfo } from '../real-time/port';
import type { Code } from './arithmetic/numeric-code';
import { valueCode } from './expressions';
import { js, Mark } from './flow/flow';
import type { FunctionCode } from './function-code';
import { arrayCode, quote } from './javascript';
import { storeCode, traceArrayCode } from './places';
import type { ProgramCode } from './program-code';
import { addLine, addStatements } from './structures';

/** What comes after a built-in, which may have asked for a delay. */
export function delayCode({ program }: FunctionCode): string {
  return program.isRealTime ? ` if (${program.scheduler}.hasBlocked) yield;` : '';
}

export function mayWait(statements: readonly Statement[]): boolean {
  return contains(statements, ({ kind }) => realTimeKinds.has(kind) || kind === 'call' || kind === 'builtin' || kind.endsWith('input'));
}

function sectionCode(program: ProgramCode, section: Routine, body: Code): Code {
  const id = program.sections.indexOf(section) + 1;
  return `{ id: ${id}, name: ${quote(section.name)}, urgency: ${section.urgency ?? Infinity}, body: ${body} }`;
}

/** Runs the program. The section at the top first runs what comes `before` it. */
export function scheduleCode(program: ProgramCode, before: readonly Routine[]): string {
  const [first] = program.sections;
  const calls = [...before, first].map((routine) => `${program.call(routine, [])};`);
  return `${program.scheduler}.run(${sectionCode(program, first, `function* () { ${calls.join(' ')} }`)});`;
}

/** What comes before each statement: leaving SEIZE blocks behind, and giving up a turn that is over. */
export function turnCode(code: FunctionCode): string {
  if (!code.program.isRealTime) return '';
  const stand = code.seizeDepth === undefined ? '' : `seizures.standAt(${code.seizeDepth}, gosubs.length); `;
  const { scheduler } = code.program;
  return `${stand}if (--${scheduler}.turn < 0 && ${scheduler}.endTurn()) yield; `;
}

export function awaitKeysCode(code: FunctionCode, request: Code): Code {
  const { program } = code;
  if (!program.isRealTime) return request;
  return `yield* ${code.constant(`new ${code.helper('Keyboard')}(${program.scheduler})`)}.awaitKeys(${code.site()}, ${request})`;
}

function stationCode(code: FunctionCode, { port, subscripts }: PortElement): Code {
  const { name, use, bounds, structure, binding } = port;
  const info: PortInfo = { name, use, bounds, fields: structure?.fields ?? [], binding };
  const whole = code.constant(`new ${code.helper('Port')}(${code.program.scheduler}, ${quote(info)})`);
  return `${whole}.at(${subscripts.map((subscript) => code.numeric.integer(subscript)).join(', ')})`;
}

function timeoutCode(code: FunctionCode, timeout: Expression | undefined): Code {
  return timeout ? code.numeric.real(timeout) : 'undefined';
}

export function realTimeCode(code: FunctionCode, action: RealTimeAction): string {
  const { program } = code;
  switch (action.kind) {
    case 'start':
      return `${program.scheduler}.start(${sectionCode(program, action.routine, program.nameOf(action.routine))});`;
    case 'parstop':
      return `throw ${code.helper('parstop')};`;
    case 'signal':
      return action.events.map((event) => `${code.helper('signal')}(${stationCode(code, event)});`).join(' ');
    case 'connect':
    case 'disconnect':
      return action.events.map((event) => `${code.helper('connectEvent')}(${code.site()}, ${stationCode(code, event)}, ${action.kind === 'connect'});`).join(' ');
    case 'wait-event':
      return `yield* ${code.helper('waitForEvent')}(${code.site()}, ${stationCode(code, action.event)}, ${timeoutCode(code, action.timeout)});`;
    case 'port-output':
      return portOutputCode(code, action);
    case 'port-input':
      return portInputCode(code, action);
  }
}

function portOutputCode(code: FunctionCode, { place, items, timeout }: PortOutput): string {
  const station = stationCode(code, place);
  const values = items.map((item) => (item.kind === 'whole-array' ? code.program.nameOf(item.array) : valueCode(code, item, 'stored')));
  return `yield* ${code.helper('giveToPort')}(${code.site()}, ${station}, ${arrayCode(values)}, ${timeoutCode(code, timeout)});`;
}

function portInputCode(code: FunctionCode, { place, targets, timeout }: PortInput): string {
  const values = code.temporary();
  const take = `${values} = yield* ${code.helper('takeFromPort')}(${code.site()}, ${stationCode(code, place)}, ${timeoutCode(code, timeout)});`;
  const stores = targets.map((target, index) => (target.kind === 'whole-array'
    ? `${code.helper('assign')}(${code.program.nameOf(target.array)}, ${values}[${index}]);${traceArrayCode(code, target.array)}`
    : storeCode(code, target, `${values}[${index}]`)));
  return [take, ...stores].join(' ');
}

/** Gets a function ready for the SEIZE blocks in its body, if there are any. */
export function prepareSeizures(code: FunctionCode, body: readonly Statement[]): void {
  if (!code.program.isRealTime || !contains(body, ({ kind }) => kind === 'seize')) return;
  code.seizeDepth = 0;
  code.usesGosub = true;
}

export function addSeize(code: FunctionCode, { span, places, timeout, body, endSpan }: SeizeBlock): void {
  const end = new Mark();
  const depth = code.seizeDepth as number;
  addLine(code, span, end, () => {
    const stations = arrayCode(places.map((place) => stationCode(code, place)));
    return `yield* seizures.seize(${code.site()}, ${stations}, ${timeoutCode(code, timeout)}, ${depth + 1}, gosubs.length);`;
  });
  code.seizeDepth = depth + 1;
  addStatements(code, body);
  code.seizeDepth = depth;
  addLine(code, endSpan, end, () => '');
  code.flow.place(end);
}

export function addPortSelect(code: FunctionCode, { span, arms, timeout, otherwise }: PortSelect): void {
  const end = new Mark();
  const starts = arms.map(() => new Mark());
  addLine(code, span, end, () => {
    const chosen = code.temporary();
    const choices = arrayCode(arms.map(({ verb, place }) => `{ verb: '${verb}', station: ${stationCode(code, place)} }`));
    const select = `${chosen} = yield* ${code.helper('selectPort')}(${code.site()}, ${code.program.scheduler}, ${choices}, ${timeoutCode(code, timeout)});`;
    return js`${select} ${starts.map((start, index) => js`if (${chosen} === ${String(index)}) ${start} `)}`;
  });
  addStatements(code, otherwise);
  arms.forEach(({ body }, index) => {
    code.flow.add(end);
    code.flow.place(starts[index]);
    addStatements(code, body);
  });
  code.flow.place(end);
}
