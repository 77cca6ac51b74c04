import { graphicsMessages } from '../../language/messages/graphics';
import { GraphicsState } from '../graphics/graphics-state';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { Implementation } from './implementation';

/** What a graphics built-in knows about one place that uses it. */
export interface Link {
  readonly state: GraphicsState;
  readonly site: Site;
  readonly form: number;
  /** What marks the pixels that this statement draws. */
  readonly origin: number;
  readonly outputNames: readonly string[];
}

export function withGraphics(link: (link: Link) => (...inputs: never[]) => unknown): Implementation {
  return (site, form, outputNames) => {
    const state = site.run.state(GraphicsState);
    return link({ state, site, form, origin: state.screen.originOf(site.place), outputNames });
  };
}

/** An ASK that always succeeds: its answers, then a STATUS of 0. */
export function asking(answers: (state: GraphicsState, site: Site) => readonly (number | string)[]): Implementation {
  return withGraphics(({ state, site }) => () => [...answers(state, site), 0]);
}

/** The choice that a word names, in any letter case. If there is none, raises a non-fatal exception. */
export function chosen<Choice extends string>(
  site: Site,
  word: string,
  choices: readonly Choice[],
  code = 4100,
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === word.toUpperCase());
  if (!choice) site.complain(code, graphicsMessages.unknownWord(word, choices));
  return choice;
}

/** A number of pixels as the program gets it. Every arithmetic holds whole numbers up to this size. */
export function pixelCount(count: number): number {
  return Math.abs(count) < 1e15 ? count : raise(1003, graphicsMessages.farOutside());
}

export function toRadians(site: Site, angle: number): number {
  return site.options.angle === 'degrees' ? (angle / 90) * (Math.PI / 2) : angle;
}
