/** A point in a run: so many statements have been reached, and the last has had so many incidents, such as a wait or an exception. */
export interface Moment {
  readonly time: number;
  readonly incident: number;
}

export const firstMoment: Moment = { time: 1, incident: 0 };

export function compareMoments(one: Moment, other: Moment): number {
  return one.time - other.time || one.incident - other.incident;
}

/** Something that the user ran at a stop and that changed the program's state. */
export interface Edit {
  readonly at: Moment;
  /** How many frames lie above the one that it ran in, or the routine if that is a main program or a module. */
  readonly frame: { readonly depth: number } | { readonly unit: number };
  readonly text: string;
}

/** The user's part in a run: the edits, and the stops that were left by a step. */
export class History {
  private readonly edits: Edit[] = [];
  private applied = 0;
  private steps: Moment[] = [];

  get nextEditTime(): number {
    return this.edits[this.applied]?.at.time ?? Infinity;
  }

  /** The next edit that a replay must repeat now. */
  takeEdit(now: Moment): Edit | undefined {
    const edit = this.edits[this.applied];
    return edit && compareMoments(edit.at, now) <= 0 ? this.edits[this.applied++] : undefined;
  }

  /** Those that came later belonged to another future. */
  addEdit(edit: Edit): void {
    this.edits.length = this.applied;
    this.applied = this.edits.push(edit);
  }

  rewind(): void {
    this.applied = 0;
  }

  noteStep(from: Moment): void {
    this.steps.push(from);
  }

  forgetSteps(): void {
    this.steps = [];
  }

  /** Step Back undoes a step of any kind. Where no step led here, it goes to the statement that ran last. */
  takeStepBack(now: Moment): Moment {
    return this.steps.pop() ?? { time: Math.max(1, now.incident > 0 ? now.time : now.time - 1), incident: 0 };
  }
}
