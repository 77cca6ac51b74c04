import type { PanelInput, PanelRequest, Question } from '../../runner/panel-devices';

/** `revision` changes when the program moves the slider, and not when the user does. */
export type Slider = (PanelRequest & { kind: 'slider' })['slider'] & { readonly revision: number };

/** What the program wants from the panel just now. */
export interface Controls {
  readonly question: Question | undefined;
  /** The `start` of each is where it stands. */
  readonly sliders: readonly Slider[];
  readonly watchesMouse: boolean;
  readonly watchesKeys: boolean;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** As `Surface.mapping`. */
  readonly mapping: readonly number[];
  /** What differs from the last frame; see frame-changes.ts. */
  readonly changes: Int32Array;
}

export type ToWebview =
  | { readonly kind: 'frame'; readonly frame: Frame }
  | { readonly kind: 'controls'; readonly controls: Controls }
  | { readonly kind: 'status'; readonly text: string };

export type FromWebview =
  /** It has just been loaded and knows nothing. */
  | { readonly kind: 'ready' }
  /** The last frame is on the screen. */
  | { readonly kind: 'shown' }
  | { readonly kind: 'input'; readonly input: PanelInput }
  | { readonly kind: 'text'; readonly text: string }
  /** Go to the line that drew this pixel, or the nearest drawn one within `reach`. */
  | { readonly kind: 'trace'; readonly column: number; readonly row: number; readonly reach: number }
  | { readonly kind: 'save'; readonly format: 'png' | 'svg' };
