import { realpathSync } from 'node:fs';
import type { BreakableLines } from '../interpreter/debug/commands';
import { debuggerMessages } from '../language/messages/debugger';
import type { Text } from '../language/messages/text';

export interface Breakpoint {
  readonly id: number;
  /** Moved on to the next statement that runs. */
  readonly line: number;
  /** Absent if it cannot be hit, or if the program is not loaded yet. */
  readonly site?: number;
  readonly problem?: Text;
}

/** The same for every name of one file: through a link, or with another case of its drive letter. */
function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The breakpoints that the client has asked for, and where in the program they fall. */
export class Breakpoints {
  private readonly wanted = new Map<string, readonly Breakpoint[]>();
  private files: Map<string, ReadonlyMap<number, number>> | undefined;
  private lastId = 0;

  load(files: BreakableLines): void {
    this.files = new Map(files.map(({ path, sites }) => [canonical(path), sites]));
  }

  /** Replaces those of one file. */
  set(path: string, lines: readonly number[]): Breakpoint[] {
    const file = canonical(path);
    const wanted = lines.map((line) => ({ id: ++this.lastId, line }));
    this.wanted.set(file, wanted);
    return wanted.map((breakpoint) => this.place(file, breakpoint));
  }

  all(): Breakpoint[] {
    return [...this.wanted].flatMap(([file, breakpoints]) => breakpoints.map((breakpoint) => this.place(file, breakpoint)));
  }

  private place(file: string, breakpoint: Breakpoint): Breakpoint {
    if (!this.files) return breakpoint;
    const sites = this.files.get(file);
    for (const [line, site] of sites ?? []) if (line >= breakpoint.line) return { ...breakpoint, line, site };
    return { ...breakpoint, problem: sites ? debuggerMessages.noStatement() : debuggerMessages.notInProgram() };
  }
}
