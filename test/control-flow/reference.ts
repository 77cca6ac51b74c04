import { fuel, type Line } from './programs';

class Raised {
  constructor(readonly code: number, readonly line: number) {}
}
const outOfFuel = Symbol();

/** Runs a generated program a line at a time, straight from the rules of the standard. */
export function evaluate(lines: Line[]): { output: string; fatal?: number } {
  let output = '';
  let calls = 0;
  const counters = new Map<number, { value: number; limit: number }>();
  const mainStack: number[] = [];
  /** Set while a handler runs. */
  let handling: { raised: Raised; when: number; stack: number[] } | undefined;

  const after = (index: number) => lines[index].frame.at(-1)! + 1;
  const guardOf = (index: number) => lines[index].around.find(({ start, part }) => lines[start].word === 'WHEN' && part === 0)?.start;
  const isInHandler = (index: number) => lines[index]?.around.some(({ start, part }) => start === handling?.when && part === 1);

  function value(index: number) {
    const { fails, holds } = lines[index].test;
    if (++calls > fuel) throw outOfFuel;
    output += ` ${100 + index} `;
    if (calls % fails === 0) throw new Raised(3001, index);
    return calls % holds;
  }

  function enterHandler(raised: Raised, when: number | undefined) {
    if (when === undefined) throw raised.code;
    handling = { raised, when, stack: [] };
    return lines[when].frame[1] + 1;
  }

  function leaveHandler(next: number) {
    handling = undefined;
    return next;
  }

  const jump = (target: number) => (handling && !isInHandler(target) ? leaveHandler(target) : target);
  const testFor = (start: number) => (counters.get(start)!.value > counters.get(start)!.limit ? after(start) : start + 1);

  /** `tests` is set when an ELSEIF or ELSE is reached because the test before it failed. */
  function step(index: number, tests: boolean): [next: number, tests?: boolean] {
    const { word, frame, target } = lines[index];
    const nextPart = frame[frame.indexOf(index) + 1];
    switch (word) {
      case 'ELSEIF':
      case 'IF':
        if (word === 'ELSEIF' && !tests) return [after(index)];
        return value(index) === 0 ? [index + 1] : [nextPart, true];
      case 'ELSE':
        return [tests ? index + 1 : after(index)];
      case 'SELECT': {
        const chosen = value(index);
        if (chosen > 1) throw new Raised(10004, index);
        return [frame[chosen + 1] + 1];
      }
      case 'CASE':
      case 'USE':
        return [after(index)];
      case 'FOR':
        counters.set(index, { limit: value(index), value: 0 });
        return [testFor(index)];
      case 'NEXT':
        counters.get(frame[0])!.value++;
        return [testFor(frame[0])];
      case 'DO':
        return [value(index) === 0 ? index + 1 : after(index)];
      case 'LOOP':
        return [value(index) === 0 ? index + 1 : frame[0]];
      case 'END WHEN':
        return [leaveHandler(index + 1)];
      case 'WHEN':
      case 'END IF':
      case 'END SELECT':
        return [index + 1];
      default:
        return [value(index) === 0 && word !== 'LET' ? act(index, target!) : index + 1];
    }
  }

  function act(index: number, target: number) {
    const stack = handling?.stack ?? mainStack;
    switch (lines[index].word) {
      case 'GOSUB':
        stack.push(index + 1);
        return target;
      case 'RETURN':
        if (stack.length === 0) throw new Raised(10002, index);
        return stack.pop()!;
      case 'GOTO':
        return jump(target);
      case 'RETRY':
        retrying = true;
        return leaveHandler(handling!.raised.line);
      case 'CONTINUE':
        return leaveHandler(after(handling!.raised.line));
      case 'EXIT HANDLER':
        return enterHandler(handling!.raised, guardOf(handling!.when));
      default:
        return isInHandler(target) ? after(target) : leaveHandler(after(target));
    }
  }

  let retrying = false;
  try {
    for (let index = 0, tests: boolean | undefined; index < lines.length;) {
      try {
        const resumesTest = retrying;
        retrying = false;
        [index, tests] = step(index, resumesTest || tests === true);
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
        [index, tests] = [enterHandler(error, handling ? undefined : guardOf(index)), false];
      }
    }
  } catch (error) {
    if (typeof error === 'number') return { output, fatal: error };
    if (error !== outOfFuel) throw error;
  }
  return { output };
}
