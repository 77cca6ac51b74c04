import type { Text } from '../../language/messages/text';
import type { Frame } from '../debug/hooks';
import { GraphicsState } from '../graphics/graphics-state';
import { identity } from '../graphics/transform';
import { Handling } from '../runtime/handling';
import type { Linker } from '../runtime/linker';
import type { Site } from '../runtime/site';
import type { Choice, Offer } from './messages';
import type { Steps } from './steps';

export interface Section {
  /** Its place among the program's sections, from 1. */
  readonly id: number;
  readonly name: string;
  readonly urgency: number;
  readonly body: () => Steps;
}

/** What a section waits for. */
export interface Wait {
  readonly site?: Site;
  /** If the wait is over, takes what it was for and says so. It may run while another section has the turn. */
  attempt(): boolean;
  describe(): Text;
  /** Whether the world outside the program can still end it. */
  dependsOnOutside?(): boolean;
  /** What it shows to the other side of a message port. */
  readonly offer?: Offer;
  readonly choices?: readonly Choice[];
}

/** One run of a section, from its START to its end. */
export class Activity {
  readonly steps: Steps;
  isOver = false;
  wait: Wait | undefined;
  /** The offer that SELECT ON PORT has chosen, which no other section may take while this one is on its way to it. */
  claim: Offer | undefined;
  /** Its innermost frame under the debugger, while another has the turn. */
  top: Frame | undefined;
  private exception = { type: 0, line: 0 };
  private picture = { transform: identity, pictureDepth: 0 };

  constructor(readonly section: Section, private readonly link: Linker) {
    this.steps = section.body();
  }

  /** Puts away the parts of the run's state that follow calls, and so differ between sections. */
  leave(): void {
    const { run, hooks } = this.link;
    const { type, line } = run.state(Handling);
    const graphics = run.findState(GraphicsState);
    this.top = hooks?.top;
    this.exception = { type, line };
    if (graphics) this.picture = { transform: graphics.transform, pictureDepth: graphics.pictureDepth };
  }

  enter(): void {
    const { run, hooks } = this.link;
    if (hooks) hooks.top = this.top;
    Object.assign(run.state(Handling), this.exception);
    Object.assign(run.findState(GraphicsState) ?? {}, this.picture);
  }
}
