/** A place in a flow that can be jumped to. */
export class Mark {
  /** The index of the step that follows it, once it is placed. */
  position: number | undefined;
}

/** JavaScript statements, with marks standing for jumps. */
export type Fragment = string | Mark | readonly Fragment[];

/** Builds a fragment: js`if (${test}) ${mark}`. */
export function js(texts: TemplateStringsArray, ...parts: readonly Fragment[]): Fragment {
  return texts.flatMap((text, index) => (index < parts.length ? [text, parts[index]] : [text]));
}

export function flatten(fragment: Fragment, into: (string | Mark)[] = []): (string | Mark)[] {
  if (typeof fragment === 'string' || fragment instanceof Mark) into.push(fragment);
  else for (const part of fragment) flatten(part, into);
  return into;
}

/** The body of one JavaScript function, as a list of steps that may jump to one another. */
export class Flow {
  readonly steps: (string | Mark)[][] = [];
  /** Marks that are reached by a number computed at run time, as the return from a GOSUB is. */
  readonly numbered: Mark[] = [];
  dispatches = false;

  add(fragment: Fragment): void {
    this.steps.push(flatten(fragment));
  }

  place(mark: Mark): void {
    mark.position = this.steps.length;
  }

  /** The number by which `jumpToNumber` reaches a mark. */
  numberOf(mark: Mark): number {
    if (this.numbered.at(-1) !== mark) this.numbered.push(mark);
    return this.numbered.length;
  }

  jumpToNumber(code: string): string {
    this.dispatches = true;
    return `{ next = ${code}; continue dispatch; }`;
  }
}
