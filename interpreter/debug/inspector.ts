import { entries } from '../../language/catalogue/catalogue';
import { debuggerMessages } from '../../language/messages/debugger';
import type { Text } from '../../language/messages/text';
import { boundsText } from '../../language/program/symbols';
import type { CompiledProgram } from '../compiler/compiled-program';
import type { Arithmetic } from '../numbers/arithmetic';
import { arithmeticFor } from '../numbers/arithmetics';
import { BasicArray, extentOf } from '../runtime/array';
import type { Completion, Inspection, Problem, ShownFrame, ShownScope, ShownThread, ShownValue, Watched } from './commands';
import type { Evaluation, Evaluator } from './evaluator';
import type { Frame } from './hooks';
import { portsOf, type Thread } from './threads';
import { cut, offsetOf, valueIn, written } from './values';

const previewElements = 10;

/** What an inspector needs of the debugger. */
export interface StoppedRun {
  readonly evaluator: Evaluator;
  look(frame: Frame, expression: string): Evaluation | Problem;
  perform(frame: Frame, text: string): (Evaluation & { readonly changed: boolean }) | Problem;
  surroundings(frames: readonly Frame[]): ShownValue[];
  obstacleToGoingBack(): Text | undefined;
}

interface Slot {
  readonly frame: Frame;
  readonly index: number;
  readonly name: string;
  readonly arithmetic: Arithmetic;
}

/** A variable, or the part of an array that starts with these subscripts. */
interface Part {
  readonly slot: Slot;
  readonly subscripts: readonly number[];
}

interface List {
  page(start: number, count: number): ShownValue[];
  find(name: string): Part | undefined;
}

/** Describes the frames and variables of a program during one stop. */
export class Inspector implements Inspection {
  /** A frame counts once for itself and once for each GOSUB in it. Its place here is its id. */
  private readonly levels: { readonly frame: Frame; readonly site: number; readonly inGosub: boolean; readonly thread: number }[] = [];
  private readonly lists: List[] = [];
  private readonly program: CompiledProgram;

  constructor(private readonly run: StoppedRun, private readonly allThreads: readonly Thread[]) {
    this.program = run.evaluator.program;
    for (const { id: thread, top } of allThreads) {
      for (let frame = top; frame; frame = frame.caller) {
        for (let depth = frame.gosubs.length; depth >= 0; depth--) {
          this.levels.push({ frame, site: frame.gosubs[depth] ?? frame.site, inGosub: depth > 0, thread });
        }
      }
    }
  }

  threads(): ShownThread[] {
    return this.allThreads.map(({ id, name, waitsFor }) => ({ id, name, waitsFor })).sort((one, other) => one.id - other.id);
  }

  stack(start: number, count: number, thread = this.allThreads[0].id): { frames: ShownFrame[]; total: number } {
    const first = this.levels.findIndex((level) => level.thread === thread);
    const levels = this.levels.filter((level) => level.thread === thread);
    const frames = levels.slice(start, start + count).map(({ frame, site, inGosub }, offset) => {
      const { file, line, column } = this.program.sites[site];
      const name = inGosub ? debuggerMessages.gosubIn(this.nameOf(frame)) : this.nameOf(frame);
      return { id: first + start + offset, name, file: this.program.files[file].path, line, column };
    });
    return { frames, total: levels.length };
  }

  scopes(frameId: number): ShownScope[] {
    const frames = this.visibleFrames(frameId);
    const filled = frames.filter((frame) => this.slotsOf(frame).length > 0);
    const scopes = (filled.length > 0 ? filled : frames.slice(-1)).map((frame) => {
      const slots = this.slotsOf(frame);
      const reference = this.lists.push({
        page: (start, count) => slots.slice(start, start + count).map((slot) => this.show({ slot, subscripts: [] })),
        find: (name) => named(slots, name),
      });
      return { name: this.nameOf(frame), reference };
    });
    return [
      ...scopes,
      ...this.readOnlyScope(debuggerMessages.ports(), () => portsOf(this.run.evaluator.linker.scheduler)),
      ...this.readOnlyScope(debuggerMessages.surroundings(), () => this.run.surroundings(frames)),
    ];
  }

  variables(reference: number, start: number, count: number): ShownValue[] {
    return this.lists[reference - 1]?.page(start, count) ?? [];
  }

  evaluate(frameId: number, expression: string): ShownValue | Problem {
    // Only a name can stand for a whole array, or for the value of a function that has not returned.
    const part = named(this.visibleSlots(frameId), expression);
    if (part) return this.show(part);
    const result = this.inFrame(frameId, (frame) => this.run.look(frame, expression));
    return 'problem' in result ? result : { name: expression, value: result.shown };
  }

  execute(frameId: number, text: string): ReturnType<Inspection['execute']> {
    if (named(this.visibleSlots(frameId), text)) return this.evaluate(frameId, text);
    const result = this.inFrame(frameId, (frame) => this.run.perform(frame, text));
    return 'problem' in result ? result : { name: text, value: result.shown, printed: result.printed, changed: result.changed };
  }

  setVariable(reference: number, name: string, value: string): ShownValue | Problem {
    const part = this.lists[reference - 1]?.find(name);
    if (!part || !this.isSingle(part)) return { problem: debuggerMessages.notAVariable() };
    const result = this.run.perform(part.slot.frame, `LET ${expressionOf(part)} = ${value}`);
    return 'problem' in result ? result : this.show(part);
  }

  setExpression(frameId: number, target: string, value: string): ShownValue | Problem {
    const result = this.inFrame(frameId, (frame) => this.run.perform(frame, `LET ${target} = ${value}`));
    return 'problem' in result ? result : this.evaluate(frameId, target);
  }

  watched(reference: number | undefined, frameId: number, name: string): Watched | Problem {
    const part = reference ? this.lists[reference - 1]?.find(name) : this.partNamed(frameId, name);
    if (!part || !this.isSingle(part)) return { problem: debuggerMessages.notAVariable() };
    const { slot: { frame, index }, subscripts } = part;
    return { program: this.program.files[0].path, routine: frame.routine, slot: index, subscripts, label: expressionOf(part) };
  }

  completions(frameId: number): Completion[] {
    const routine = this.levels[frameId]?.frame.routine ?? 0;
    const all: Completion[] = [
      ...this.visibleSlots(frameId).map(({ name }) => ({ label: name, type: 'variable' as const })),
      ...this.run.evaluator.compiler.routineNames(routine).map((label) => ({ label, type: 'function' as const })),
      ...entries.map(({ name, kind }) => ({ label: name, type: kind === 'function' ? 'function' as const : 'keyword' as const })),
    ];
    return all.filter(({ label }, index) => all.findIndex((other) => other.label === label) === index);
  }

  obstacleToGoingBack(): Partial<Problem> {
    return { problem: this.run.obstacleToGoingBack() };
  }

  /** None if it would be empty. */
  private readOnlyScope(name: Text, values: () => ShownValue[]): ShownScope[] {
    if (values().length === 0) return [];
    const reference = this.lists.push({ page: (start, count) => values().slice(start, start + count), find: () => undefined });
    return [{ name, reference }];
  }

  private inFrame<Result>(frameId: number, action: (frame: Frame) => Result): Result | Problem {
    const level = this.levels[frameId];
    return level ? action(level.frame) : { problem: debuggerMessages.noSuchFrame() };
  }

  private partNamed(frameId: number, text: string): Part | undefined {
    const [, name = text, list] = /^([^(]*)\((.*)\)\s*$/.exec(text) ?? [];
    const part = named(this.visibleSlots(frameId), name);
    const subscripts = list?.split(/,(?![^(]*\))/).map((subscript) => {
      const shown = this.evaluate(frameId, subscript);
      return Math.floor(Number('value' in shown ? shown.value : NaN) + 0.5);
    });
    return part && { ...part, subscripts: subscripts ?? [] };
  }

  private isSingle({ slot: { frame, index }, subscripts }: Part): boolean {
    const { rank } = this.program.routines[frame.routine].variables[index];
    return subscripts.length === rank && valueIn(frame.slots[index], subscripts) !== undefined;
  }

  private nameOf(frame: Frame): Text {
    const { kind, name } = this.program.routines[frame.routine];
    const routine = kind === 'main' ? debuggerMessages.mainProgram() : debuggerMessages.routine(kind, name);
    return frame.isHandler ? debuggerMessages.handlerIn(routine) : routine;
  }

  /** The frame, its unit's and its module's. */
  private visibleFrames(frameId: number): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame | undefined = this.levels[frameId]?.frame; frame; frame = frame.enclosing) frames.push(frame);
    const module = frames[0] && this.run.evaluator.linker.units.get(this.program.routines[frames[0].routine].module ?? -1);
    return module ? [...frames, module] : frames;
  }

  private visibleSlots(frameId: number): Slot[] {
    return this.visibleFrames(frameId).flatMap((frame) => this.slotsOf(frame));
  }

  private slotsOf(frame: Frame): Slot[] {
    const { variables, options } = this.program.routines[frame.routine];
    const arithmetic = arithmeticFor(options.arithmetic);
    return frame.slots.flatMap((_, index) =>
      (variables[index].origin === 'hidden' ? [] : [{ frame, index, name: variables[index].name, arithmetic }]));
  }

  private show(part: Part): ShownValue {
    const { slot, subscripts } = part;
    const { arithmetic } = slot;
    const content = slot.frame.slots[slot.index];
    const free = content instanceof BasicArray ? content.bounds.slice(subscripts.length) : [];
    const name = subscripts.length === 0 ? slot.name : `(${[...subscripts, ...free.map(() => '*')].join(',')})`;
    if (!(content instanceof BasicArray) || free.length === 0) {
      return { name, expression: expressionOf(part), value: written(valueIn(content, subscripts) ?? '', arithmetic) };
    }
    const [{ lower }] = free;
    const count = extentOf(free[0]);
    const offset = offsetOf(content, subscripts);
    const shape = boundsText(free);
    const preview = Array.from({ length: free.length === 1 ? Math.min(count, previewElements) : 0 }, (_, index) =>
      cut(written(content.data[offset + index], arithmetic), 40));
    const reference = this.lists.push({
      page: (start, wanted) => Array.from({ length: Math.min(wanted, count - start) }, (_, index) =>
        this.show({ slot, subscripts: [...subscripts, lower + start + index] })),
      find: (element) => ({ slot, subscripts: element.slice(1, -1).split(',').map(Number) }),
    });
    const value = preview.length === 0 ? shape : `${shape} ${preview.join(', ')}${count > preview.length ? ', …' : ''}`;
    return { name, expression: subscripts.length === 0 ? name : undefined, value, parts: { reference, count } };
  }
}

function named(slots: readonly Slot[], name: string): Part | undefined {
  const slot = slots.find((candidate) => candidate.name.toUpperCase() === name.trim().toUpperCase());
  return slot && { slot, subscripts: [] };
}

function expressionOf({ slot: { name }, subscripts }: Part): string {
  return subscripts.length === 0 ? name : `${name}(${subscripts.join(',')})`;
}
