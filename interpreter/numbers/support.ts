// What generated code calls.
import type { Site } from '../runtime/site';
import { RandomSequence } from './random';

export { calculatorFor } from './arithmetics';
export { recovering } from './faults';
export { halfUp, mathFunction } from './functions';

export function randomSequence(site: Site): RandomSequence {
  return site.run.state(RandomSequence);
}
