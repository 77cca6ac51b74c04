import type { ArithmeticName } from '../dialect';
import type { DataStructure, Port } from '../program/real-time';
import type { ArrayVariable, Handler, Label, Routine, Unit, UnitOptions, Variable } from '../program/symbols';
import type { Span } from '../source/span';
import type { Block } from '../syntax/blocks';
import type { Line } from '../syntax/lines';
import type { Option } from '../syntax/tree';
import type { Findings } from './findings';
import type { Suspicions } from './likely-mistakes/suspicions';

/** What a name in an expression can stand for. SUBs and pictures have a name space of their own. */
export type Value = Variable | ArrayVariable | Routine;

export interface ProgramScope {
  readonly findings: Findings;
  readonly defaultArithmetic: ArithmeticName;
  /** The main program comes first. */
  readonly units: UnitScope[];
  readonly externals: Map<string, Routine>;
  readonly modules: Map<string, UnitScope>;
  /** Functions that read EXTYPE or EXLINE, and so may be called just where those may. */
  readonly needHandler: Set<Routine>;
  readonly suspicions: Suspicions;
  /** Whether it has a PARACT. */
  readonly isRealTime: boolean;
  readonly structures: Map<string, DataStructure>;
  readonly ports: Map<string, Port>;
}

/** A routine as it stands in the text. */
export interface Definition {
  readonly routine: Routine;
  readonly head?: Line;
  readonly body: readonly Block[];
  readonly closing?: Line;
  /** Its parameters, and what LOCAL declares. */
  readonly locals: Map<string, Variable | ArrayVariable>;
  readonly handlers: Map<string, Handler>;
}

/** A stretch of lines that a jump cannot enter from outside. */
export interface Region {
  readonly kind: 'routine' | 'handler' | 'when' | 'for' | 'do' | 'seize' | 'part';
  readonly parent?: Region;
  /** Where EXIT DO, EXIT FOR or EXIT SEIZE goes. */
  readonly exit?: Label;
  readonly loopVariable?: Variable;
}

export interface NumberedLine {
  readonly line: Line;
  readonly label: Label;
  /** The region from which it may be reached; absent if nothing may jump to it. */
  region?: Region;
  /** For a DATA line: the position of its first datum. */
  dataIndex?: number;
}

export interface PendingJump {
  readonly span: Span;
  readonly from: Region;
  readonly to: NumberedLine;
  readonly returns: boolean;
}

export type OptionName = 'ARITHMETIC' | 'ANGLE' | 'COLLATE' | 'BASE' | 'CHARACTER';

/** The names of one program unit. */
export class UnitScope {
  readonly values = new Map<string, Value>();
  /** Internal SUBs and pictures, and those that DECLARE brings in. */
  readonly procedures = new Map<string, Routine>();
  /** The PUBLIC and SHARE names of a module, and its procedures. */
  readonly members = new Map<string, { readonly value: Value; isPublic: boolean }>();
  readonly lines = new Map<number, NumberedLine>();
  /** Of the unit and of all its procedures. */
  readonly handlerNames = new Set<string>();
  /** The internal procedures, by their first lines. */
  readonly definitions = new Map<Line, Definition>();
  readonly jumps: PendingJump[] = [];
  /** What MODULE OPTION passes on to a module's procedures. */
  readonly moduleOptions: Partial<UnitOptions> = {};

  // What the text has done so far.
  readonly announced = new Set<Routine>();
  readonly declared = new Set<Routine>();
  readonly usedBuiltins = new Set<string>();
  readonly givenOptions = new Map<string, Option>();
  readonly optionsInUse = new Set<OptionName>();

  constructor(readonly definition: Definition, readonly module?: UnitScope) {}

  get unit(): Unit {
    return this.definition.routine.unit;
  }
}
