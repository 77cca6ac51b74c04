import { typeOf } from '../../language/program/expressions';
import type { Assignment, Draw, Jump, OnJump, Statement, Swap } from '../../language/program/statements';
import type { Routine } from '../../language/program/symbols';
import { Resumption } from '../runtime/handling';
import type { Code } from './arithmetic/numeric-code';
import { builtinStatementCode, inputCodes, libraryCallCode, linkCode } from './builtins';
import { argumentCodes, channelCode, conditionCode, stringCode, valueCode } from './expressions';
import { type Fragment, js } from './flow/flow';
import type { FunctionCode } from './function-code';
import { arrayCode } from './javascript';
import { dimensioningCode, matrixAssignmentCode, transformCode } from './matrices';
import { placeOf } from './places';
import { delayCode, realTimeCode } from './real-time';
import { piecesCode, storageOf } from './storage';
import { appendingOf } from './string-idioms';
import { deleteCode, inputCode, outputCode, setPointerCode } from './transfers';

/** The code of a statement that stands on one line. */
export function statementCode(code: FunctionCode, statement: Statement | undefined): Fragment {
  switch (statement?.kind) {
    case 'assign':
      return assignmentCode(code, statement);
    case 'swap':
      return swapCode(code, statement);
    case 'mat-assign':
      return matrixAssignmentCode(code, statement);
    case 'dim':
    case 'redim':
      return dimensioningCode(code, statement);
    case 'if-statement': {
      const test = js`if (${conditionCode(code, statement.condition)}) { ${statementCode(code, statement.then)} }`;
      return statement.otherwise ? js`${test} else { ${statementCode(code, statement.otherwise)} }` : test;
    }
    case 'goto':
    case 'gosub':
      return jumpCode(code, statement);
    case 'on':
      return onCode(code, statement);
    case 'return':
      return returnCode(code);
    case 'leave':
      return leaveCode(code, statement.routine);
    case 'stop':
      return `throw ${code.helper('stop')};`;
    case 'call':
      return `${code.program.call(statement.routine, argumentCodes(code, statement.routine, statement.arguments))};`;
    case 'draw':
      return drawCode(code, statement);
    case 'chain': {
      const values = statement.arguments.map((argument) =>
        (argument.kind === 'by-value' ? valueCode(code, argument.value, 'stored') : argument.kind === 'whole-array' ? code.program.nameOf(argument.array) : ''));
      return `throw ${code.helper('chain')}(${code.site()}, ${stringCode(code, statement.program)}, ${arrayCode(values)});`;
    }
    case 'builtin':
      return builtinStatementCode(code, statement) + delayCode(code);
    case 'print':
    case 'write':
    case 'rewrite':
      return outputCode(code, statement);
    case 'read':
    case 'input':
    case 'line-input':
    case 'character-input':
      return inputCode(code, statement);
    case 'set-pointer':
      return setPointerCode(code, statement);
    case 'delete':
      return deleteCode(code, statement);
    case 'restore':
      return `${code.owner.unit.resource('data')}.position = ${statement.index};`;
    case 'retry':
      return `return ${Resumption.retry};`;
    case 'continue':
      return `return ${Resumption.continue};`;
    case 'exit-handler':
      return `return ${Resumption.pass};`;
    case 'debug':
      return `${debugStateCode(code)}.on = ${statement.on}; ${debugStateCode(code)}.off = ${!statement.on};`;
    case 'break': {
      const stop = code.program.debug ? `if (!${debugStateCode(code)}.off) hooks.broke(); ` : '';
      return `${stop}if (${debugStateCode(code)}.on) ${code.site()}.complain(10007);`;
    }
    case 'trace': {
      const channel = statement.channel ? channelCode(code, statement.channel) : 'undefined';
      return `${code.owner.unit.resource('tracer')}.turn(${code.site()}, ${statement.on}, ${channel});`;
    }
    case 'start': case 'parstop': case 'signal': case 'connect': case 'disconnect': case 'wait-event': case 'port-output': case 'port-input':
      return realTimeCode(code, statement);
    default:
      return '';
  }
}

/** Whether DEBUG ON or DEBUG OFF ran last; at first neither has. A unit keeps this from one call to the next. */
export function debugStateCode(code: FunctionCode): Code {
  return code.constant(`{ on: false, off: false, unit: ${code.program.indexOf(code.owner.unit.routine)} }`);
}

export function assignmentCode(code: FunctionCode, assignment: Assignment): string {
  const { targets, value } = assignment;
  const places = targets.map((target) => placeOf(code, target));
  const setup = places.map((place) => place.setup).join('');
  if (places.length === 1 && code.numeric.assignment && typeOf(value) === 'numeric') return setup + code.numeric.assignment(value, places[0].write);
  const appending = appendingOf(assignment);
  const pieces = appending && piecesCode(code, targets[0]);
  if (pieces) return places[0].write(`${pieces}.append(${places[0].read}, ${stringCode(code, appending.more)})`);
  const computed = valueCode(code, value, storageOf(targets[0]).origin === 'result' ? 'result' : 'stored');
  if (places.length === 1) return setup + places[0].write(computed);
  const held = code.temporary();
  return `${setup}${held} = ${computed}; ${places.map((place) => place.write(held)).join('')}`;
}

function swapCode(code: FunctionCode, statement: Swap): string {
  const [left, right] = [placeOf(code, statement.left), placeOf(code, statement.right)];
  const held = code.temporary();
  return `${left.setup}${right.setup}${held} = ${left.read}; ${left.write(right.read)}${right.write(held)}`;
}

function jumpCode(code: FunctionCode, { kind, label }: Jump): Fragment {
  if (kind === 'goto') return code.markOf(label);
  code.usesGosub = true;
  const remember = `if (gosubs.push(${code.flow.numberOf(code.afterLine)}) > ${code.helper('maxGosubDepth')}) ${code.helper('gosubOverflow')}();`;
  return js`${remember} ${code.program.debug ? `frame.gosubs.push(${code.siteIndex}); ` : ''}${code.markOf(label)}`;
}

function returnCode(code: FunctionCode): Fragment {
  code.usesGosub = true;
  const check = `if (gosubs.length === 0) ${code.helper('raise')}(10002);`;
  return `${check} ${code.program.debug ? 'frame.gosubs.pop(); ' : ''}${code.flow.jumpToNumber('gosubs.pop()')}`;
}

function onCode(code: FunctionCode, { index, jumps, otherwise }: OnJump): Fragment {
  const choice = code.temporary();
  const selector = `${choice} = ${code.numeric.integer(index)}`;
  const cases = jumps.map((jump, position) => js`case ${String(position + 1)}: ${jumpCode(code, jump)} `);
  const fallback = otherwise ? statementCode(code, otherwise) : `${code.helper('noSuchBranch')}(${choice}, ${jumps.length});`;
  return js`switch (${selector}) { ${cases}default: ${fallback} }`;
}

function leaveCode(code: FunctionCode, routine: Routine): Fragment {
  return routine === code.owner.routine ? code.markOf(code.owner.end) : `throw ${code.owner.unit.resource('exit')};`;
}

/** The arguments are evaluated before the transform takes effect. */
function drawCode(code: FunctionCode, { picture, transform }: Draw): string {
  const values = picture.kind === 'call' ? argumentCodes(code, picture.routine, picture.arguments) : inputCodes(code, picture);
  const held = values.map(() => code.temporary());
  const leave = code.temporary();
  const call = picture.kind === 'call' ? code.program.call(picture.routine, held) : libraryCallCode(code, picture, held);
  const enter = `${leave} = ${linkCode(code, 'DRAW')}(${arrayCode(transform.map((factor) => transformCode(code, factor)))});`;
  return `${held.map((name, index) => `${name} = ${values[index]}; `).join('')}${enter} try { ${call}; } finally { ${leave}(); }`;
}
