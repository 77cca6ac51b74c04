// What generated code calls.
import type { Site } from '../runtime/site';
import { RandomSequence } from './random';

export { calculatorFor } from './arithmetics';
export { Complex, modulus, notReal } from './binary/complex-number';
export { nativeModulo, roundHalfEven } from './binary/native-functions';
export { loadEstimate } from './decimal/estimating-calculator';
export { estimatePower, roundEstimate, storedRandom, widenEstimate } from './decimal/even17';
export { Formula } from './decimal/formula';
export { residueScales, roundForStoring } from './decimal/stored';
export { truncationUnits } from './decimal/truncation';
export { bytes } from './double-double';
export { Ball } from './elementary/ball';
export { inPlace } from './elementary/in-place';
export { overflow, recovering } from './faults';
export { fit, fitArray, withFraction } from './fixed/fixed';
export { halfUp, mathFunction } from './functions';
export { integerPower, productModulo, wholeAnd, wholeModulo, wholeOr, wholeXor } from './whole-numbers';

export function randomSequence(site: Site): RandomSequence {
  return site.run.state(RandomSequence);
}
