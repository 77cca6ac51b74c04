import { debuggerMessages } from '../../language/messages/debugger';
import type { Text } from '../../language/messages/text';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { Arithmetic } from '../numbers/arithmetic';
import { arithmeticFor } from '../numbers/arithmetics';
import { BasicArray, extentOf } from '../runtime/array';
import type { Inspection, ShownFrame, ShownScope, ShownValue } from './commands';
import type { Frame } from './hooks';

const previewElements = 10;
const maxShownLength = 10_000;

interface Slot {
  readonly name: string;
  readonly content: unknown;
  readonly arithmetic: Arithmetic;
}

/** Describes the frames and variables of a program during one stop. */
export class Inspector implements Inspection {
  /** A frame counts once for itself and once for each GOSUB in it. Its place here is its id. */
  private readonly levels: { readonly frame: Frame; readonly site: number; readonly inGosub: boolean }[] = [];
  private readonly lists: ((start: number, count: number) => ShownValue[])[] = [];

  constructor(private readonly program: CompiledProgram, top: Frame) {
    for (let frame: Frame | undefined = top; frame; frame = frame.caller) {
      for (let depth = frame.gosubs.length; depth >= 0; depth--) {
        this.levels.push({ frame, site: frame.gosubs[depth] ?? frame.site, inGosub: depth > 0 });
      }
    }
  }

  stack(start: number, count: number): { frames: ShownFrame[]; total: number } {
    const frames = this.levels.slice(start, start + count).map(({ frame, site, inGosub }, offset) => {
      const { file, line, column } = this.program.sites[site];
      const name = inGosub ? debuggerMessages.gosubIn(this.nameOf(frame)) : this.nameOf(frame);
      return { id: start + offset, name, file: this.program.files[file].path, line, column };
    });
    return { frames, total: this.levels.length };
  }

  scopes(frameId: number): ShownScope[] {
    const frames = this.visibleFrames(frameId);
    const filled = frames.filter((frame) => this.slotsOf(frame).length > 0);
    return (filled.length > 0 ? filled : frames.slice(-1)).map((frame) => ({
      name: this.nameOf(frame),
      reference: this.lists.push((start, count) =>
        this.slotsOf(frame)
          .slice(start, start + count)
          .map((slot) => this.show(slot, [])),
      ),
    }));
  }

  variables(reference: number, start: number, count: number): ShownValue[] {
    return this.lists[reference - 1]?.(start, count) ?? [];
  }

  /** Knows variables, arrays, and elements whose subscripts are whole numbers or variables. */
  evaluate(frameId: number, expression: string): ShownValue | { problem: Text } {
    const match = /^\s*(\p{L}[\p{L}\p{N}_.]*\$?)\s*(?:\(([^()]*)\))?\s*$/u.exec(expression);
    if (!match) return { problem: debuggerMessages.notAVariable() };
    const slots = this.visibleFrames(frameId).flatMap((frame) => this.slotsOf(frame));
    const find = (name: string): Slot | undefined => slots.find((slot) => slot.name.toUpperCase() === name.trim().toUpperCase());
    const slot = find(match[1]);
    if (!slot) return { problem: debuggerMessages.unknownVariable(match[1]) };
    if (match[2] === undefined) return this.show(slot, []);
    const subscripts = match[2].split(',').map((text) => {
      const variable = find(text);
      return Math.floor(Number(variable ? this.show(variable, []).value : text.trim() || NaN) + 0.5);
    });
    const array = slot.content;
    if (!(array instanceof BasicArray) || subscripts.some(Number.isNaN)) return { problem: debuggerMessages.notAVariable() };
    const fits = subscripts.every((value, axis) => value >= array.bounds[axis]?.lower && value <= array.bounds[axis].upper);
    return fits ? this.show(slot, subscripts) : { problem: debuggerMessages.outsideArray(subscripts, array.describe()) };
  }

  private nameOf(frame: Frame): Text {
    const { kind, name } = this.program.routines[frame.routine];
    const routine = kind === 'main' ? debuggerMessages.mainProgram() : debuggerMessages.routine(kind, name);
    return frame.isHandler ? debuggerMessages.handlerIn(routine) : routine;
  }

  private visibleFrames(frameId: number): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame | undefined = this.levels[frameId]?.frame; frame; frame = frame.enclosing) frames.push(frame);
    return frames;
  }

  private slotsOf(frame: Frame): Slot[] {
    const { variables, options } = this.program.routines[frame.routine];
    const arithmetic = arithmeticFor(options.arithmetic);
    return frame.slots.flatMap((content, index) =>
      (variables[index].origin === 'hidden' ? [] : [{ name: variables[index].name, content, arithmetic }]));
  }

  /** Shows a variable, or the part of an array that starts with these subscripts. */
  private show(slot: Slot, subscripts: readonly number[]): ShownValue {
    const { name, content, arithmetic } = slot;
    if (!(content instanceof BasicArray)) {
      return { name, expression: name, value: written((content as { v: unknown }).v, arithmetic) };
    }
    const { bounds, data } = content;
    const offset = bounds.reduce((sum, range, axis) => sum * extentOf(range) + (subscripts[axis] ?? range.lower) - range.lower, 0);
    const free = bounds.slice(subscripts.length);
    const names = subscripts.length === 0
      ? { name, expression: name }
      : { name: `(${[...subscripts, ...free.map(() => '*')].join(',')})`, expression: `${name}(${subscripts.join(',')})` };
    if (free.length === 0) return { ...names, value: written(data[offset], arithmetic) };

    const [{ lower }] = free;
    const count = extentOf(free[0]);
    const shape = `(${free.map((range) => `${range.lower} TO ${range.upper}`).join(', ')})`;
    const preview = Array.from({ length: free.length === 1 ? Math.min(count, previewElements) : 0 }, (_, index) =>
      cut(written(data[offset + index], arithmetic), 40));
    const reference = this.lists.push((start, wanted) =>
      Array.from({ length: Math.min(wanted, count - start) }, (_, index) =>
        this.show(slot, [...subscripts, lower + start + index]),
      ),
    );
    const value = preview.length === 0 ? shape : `${shape} ${preview.join(', ')}${count > preview.length ? ', …' : ''}`;
    return { ...names, value, parts: { reference, count } };
  }
}

/** A number as PRINT shows it, and a string as a constant would be written. */
function written(value: unknown, arithmetic: Arithmetic): string {
  return typeof value === 'string' ? `"${cut(value, maxShownLength).replaceAll('"', '""')}"` : arithmetic.format(value);
}

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
