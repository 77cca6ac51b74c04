import type { Site } from '../runtime/site';

/**
 * A built-in. It is linked once for each place that uses it, so it can look things up before it is called.
 * The linked function takes the inputs of the catalogue's form, in order. It returns a function's value, or an array of
 * a statement's outputs.
 *
 * @param form The index of the form among the entry's forms.
 * @param outputNames The names of the variables that the statement sets, as written.
 */
export type Implementation = (site: Site, form: number, outputNames: readonly string[]) => (...inputs: never[]) => unknown;

/** Implementations by catalogue name. */
export type Library = Readonly<Record<string, Implementation>>;
