import type { Dialect } from '../../language/dialect';
import type { Expression } from '../../language/program/expressions';
import type { Label, Routine, UnitOptions, Variable } from '../../language/program/symbols';
import type { Span } from '../../language/source/span';
import type * as helpers from '../runtime/helpers';
import { createNumericCode } from './arithmetic/create';
import type { Code, NumericCode, NumericContext, Operand, Parts } from './arithmetic/numeric-code';
import { operandOf } from './expressions';
import { Flow, Mark } from './flow/flow';
import { type Guard, Handlers } from './handlers';
import type { ProgramCode } from './program-code';
import { isCell, variableCode } from './storage';

/** What one call of a routine may need besides its variables. Each is declared if something asks for it. */
export type Resource = 'data' | 'channels' | 'tracer' | 'exit';

/** What the body and the handlers of a routine share. */
export class RoutineCode {
  readonly resources = new Set<Resource>();
  readonly handlers = new Handlers();
  /** Stands for the end of the routine. */
  readonly end: Label = { number: 0 };

  constructor(readonly program: ProgramCode, readonly routine: Routine, readonly outer?: RoutineCode) {}

  get unit(): RoutineCode {
    return this.outer ?? this;
  }

  resource(kind: Resource): Code {
    this.resources.add(kind);
    const name = `${kind}${this.program.indexOf(this.routine)}`;
    this.program.resources.add(name);
    return name;
  }

  /** An internal procedure uses its unit's channels, unless it has channel parameters. */
  channels(): Code {
    const hasOwn = !this.outer || this.routine.parameters.some(({ kind }) => kind === 'channel');
    return (hasOwn ? this : this.unit).resource('channels');
  }
}

/** One JavaScript function in the making: the body of a routine, or a handler. */
export class FunctionCode implements NumericContext {
  readonly flow = new Flow();
  readonly program: ProgramCode;
  readonly numeric: NumericCode;
  /** The innermost WHEN around the current statement. */
  guard: Guard | undefined;
  usesGosub = false;
  /** How many SEIZE blocks stand around the current statement. Unset in a function that has none. */
  seizeDepth: number | undefined;
  siteIndex = 0;
  /** Comes after the current line: where RETURN and CONTINUE go on. */
  afterLine = new Mark();
  private readonly marks = new Map<Label, Mark>();
  private readonly standIns = new Map<Variable, Code>();
  private temporariesInUse = 0;
  private temporaryCount = 0;

  constructor(readonly owner: RoutineCode) {
    this.program = owner.program;
    this.numeric = createNumericCode(this);
  }

  get dialect(): Dialect {
    return this.program.program.dialect;
  }

  get options(): UnitOptions {
    return this.owner.routine.unit.options;
  }

  get temporaries(): string[] {
    return Array.from({ length: this.temporaryCount }, (_, index) => `t${index}`);
  }

  /** Starts a statement. */
  enter(span: Span): void {
    this.siteIndex = this.program.addSite(span, this.owner.routine, this.guard !== undefined);
    this.temporariesInUse = 0;
  }

  markOf(label: Label): Mark {
    let mark = this.marks.get(label);
    if (!mark) this.marks.set(label, mark = new Mark());
    return mark;
  }

  /** The labels that this function jumps to but does not hold. */
  foreignLabels(): [Label, Mark][] {
    return [...this.marks].filter(([, { position }]) => position === undefined);
  }

  /** An expression for a number that generated code already holds, in the form that a variable would. */
  standIn(code: Code): Expression {
    const { routine } = this.owner;
    const variable: Variable = { kind: 'variable', name: '', span: routine.span, type: 'numeric', owner: routine, origin: 'hidden' };
    this.standIns.set(variable, code);
    return { kind: 'variable', variable };
  }

  operand(expression: Expression): Operand {
    return operandOf(this, expression);
  }

  read(variable: Variable): Code {
    const parts = this.partsOf(variable);
    return parts ? this.numeric.splitting!.join(parts) : this.standIns.get(variable) ?? variableCode(this.program, variable);
  }

  /** The statement that sets a variable. */
  write(variable: Variable, value: Code): string {
    const parts = this.partsOf(variable);
    return parts ? this.numeric.splitting!.assign(parts, value) : `${this.read(variable)} = ${value};`;
  }

  partsOf(variable: Variable): Parts | undefined {
    const { program } = this;
    const isSplit = this.numeric.splitting && variable.type === 'numeric' && !isCell(program, variable) && !this.standIns.has(variable);
    return isSplit ? [program.nameOf(variable), `${program.nameOf(variable)}_im`] : undefined;
  }

  temporary(): string {
    this.temporaryCount = Math.max(this.temporaryCount, this.temporariesInUse + 1);
    return `t${this.temporariesInUse++}`;
  }

  constant(code: Code): Code {
    return this.program.constant(code);
  }

  support(name: string): Code {
    return this.constant(`link.numbers.${name}`);
  }

  helper(name: keyof typeof helpers): Code {
    return this.program.helper(name);
  }

  site(): Code {
    return this.constant(`link.site(${this.siteIndex})`);
  }

  /** Names the unit's tracer, if the unit can be traced. */
  tracer(): Code | undefined {
    return this.program.usage.traced.has(this.owner.routine.unit) ? this.owner.unit.resource('tracer') : undefined;
  }

  /** Names the unit's `Arithmetic`. */
  arithmetic(): Code {
    return this.constant(`${this.helper('arithmeticFor')}('${this.options.arithmetic}')`);
  }
}
