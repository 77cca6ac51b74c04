import { entriesOf, statementFrom } from '../interpreter/debug/breakable';
import type { Breakable, BreakpointTarget, HitTest, WantedBreakpoint } from '../interpreter/debug/commands';
import { debuggerMessages } from '../language/messages/debugger';
import type { Text } from '../language/messages/text';

/** A breakpoint as the client words it. */
export interface BreakpointRequest {
  /** Absent if it names nothing. */
  readonly target: BreakpointTarget | undefined;
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

export interface Breakpoint {
  readonly id: number;
  readonly verified: boolean;
  /** Moved on to the next statement that runs. */
  readonly line?: number;
  readonly problem?: Text;
}

type Entry = BreakpointRequest & { readonly id: number; readonly key: string };

/** Reads `5`, `>= 5` or `% 5`. */
function hitTestOf(text: string): HitTest | undefined {
  const match = /^(==?=?|>=?|<=?|%|MOD)?\s*(\d+)$/i.exec(text.normalize('NFKC').trim());
  if (!match) return undefined;
  const sign = match[1] ?? '=';
  return { relation: (sign.startsWith('=') ? '=' : /mod/i.test(sign) ? '%' : sign) as HitTest['relation'], count: Number(match[2]) };
}

/** Reads `2001, 3000 TO 3999`. Nothing stands for every code. */
export function exceptionRanges(text = ''): [number, number][] | undefined {
  if (text.trim() === '') return [[-Infinity, Infinity]];
  const matches = text.normalize('NFKC').split(/[,、]/).map((item) => /^\s*(?:EXTYPE\s*=\s*)?(-?\d+)(?:\s*(?:TO|-)\s*(-?\d+))?\s*$/i.exec(item));
  return matches.every((match) => match !== null) ? matches.map(([, from, to = from]) => [Number(from), Number(to)]) : undefined;
}

/** The breakpoints that the client has asked for, and where they fall in the programs that have been loaded. */
export class Breakpoints {
  private readonly groups = new Map<string, readonly Entry[]>();
  private programs: Breakable[] = [];
  private lastId = 0;

  load(program: Breakable): void {
    this.programs.unshift(program);
  }

  unload(): void {
    this.programs = [];
  }

  /** Replaces a group: those of one file, those on procedures or those on data. One that is as it was keeps its id and hit count. */
  set(group: string, requests: readonly BreakpointRequest[]): Breakpoint[] {
    const old = new Map(this.groups.get(group)?.map(({ key, id }) => [key, id]));
    const entries = requests.map((request) => {
      const key = JSON.stringify(request);
      const id = old.get(key) ?? ++this.lastId;
      old.delete(key);
      return { ...request, key, id };
    });
    this.groups.set(group, entries);
    return entries.map((entry) => this.place(entry));
  }

  all(): Breakpoint[] {
    return [...this.groups.values()].flat().map((entry) => this.place(entry));
  }

  /** With those that fall nowhere yet, since a CHAIN may still load their program. */
  wanted(): WantedBreakpoint[] {
    return [...this.groups.values()].flat().flatMap(({ id, target, condition, hitCondition = '', logMessage }) => {
      const hits = hitTestOf(hitCondition);
      return target && (hits || !hitCondition.trim()) ? [{ id, target, condition: condition?.trim(), hits, log: logMessage }] : [];
    });
  }

  linesIn(file: string): number[] {
    return [...this.programs.flatMap(({ files }) => files).find(({ path }) => path === file)?.sites.keys() ?? []];
  }

  private place({ id, target, hitCondition }: Entry): Breakpoint {
    const unplaced = (problem?: Text): Breakpoint => ({ id, verified: false, line: target?.kind === 'line' ? target.line : undefined, problem });
    if (!target) return unplaced(debuggerMessages.notAVariable());
    if (hitCondition?.trim() && !hitTestOf(hitCondition)) return unplaced(debuggerMessages.badHitCount());
    if (this.programs.length === 0) return unplaced();
    if (target.kind === 'data') return { id, verified: true };
    if (target.kind === 'procedure') {
      const exists = this.programs.some((program) => entriesOf(program, target.name).length > 0);
      return exists ? { id, verified: true } : unplaced(debuggerMessages.noProcedure(target.name));
    }
    const program = this.programs.find(({ files }) => files.some(({ path }) => path === target.file));
    const statement = program && statementFrom(program, target.file, target.line);
    if (statement) return { id, verified: true, line: statement.line };
    return unplaced(program ? debuggerMessages.noStatement() : debuggerMessages.notInProgram());
  }
}
