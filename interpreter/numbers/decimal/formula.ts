import type { Site } from '../../runtime/site';
import type { MathFunction } from '../arithmetic';
import { parseDigits } from '../digits';
import { roundToEven } from '../double-double';
import { recovering } from '../faults';
import { mathFunction } from '../functions';
import { randomDecimal } from '../limbs/calculator';
import { fromDigits, narrowed } from '../limbs/decimal';
import { exactDecimal as numbers } from './calculator';
import { Deferred, manyPlaces, type Recipe, type Wide } from './deferred';
import { placesOfReciprocal, placesOfWide } from './places';
import { reach, tens } from './powers-of-ten';
import { nearestDouble, roundForStoring } from './stored';

/**
 * An operand's position, a constant's digits, or an operation and its parts. `['rounded', i, term]` says that operand `i`
 * is the number of places that the estimate of `term` found.
 */
export type Term = number | string | Compound;
interface Compound extends ReadonlyArray<Term> {
  readonly 0: string;
}

/** A term, ready to run. */
interface Step {
  exact(operands: readonly Wide[], site?: Site): Wide;
  places(operands: readonly Wide[]): number;
  /** The value of an operand or a constant, which costs nothing to get. */
  readonly known?: (operands: readonly Wide[]) => Wide;
}

const primitives: Readonly<Record<string, MathFunction<Wide>>> = {
  '+': (x, y) => numbers.add(x, y!),
  '-': (x, y) => numbers.subtract(x, y!),
  '*': (x, y) => numbers.multiply(x, y!),
  '/': (x, y) => numbers.divide(x, y!),
  '^': (x, y) => numbers.power(x, y!),
  compare: (x, y) => Math.sign(numbers.compare(x, y!)),
  negate: (x) => numbers.negate(x),
  square: (x) => numbers.multiply(x, x),
  floor: (x) => numbers.floor(x),
  truncate: (x) => (numbers.compare(x, 0) < 0 ? numbers.negate(numbers.floor(numbers.negate(x))) : numbers.floor(x)),
  inRange: (x) => numbers.inRange(x, 1003),
  RND: (x) => randomDecimal(x as number),
};

/** A primitive above, or a function of the catalogue. */
export function exactOperation(name: string, degrees: boolean): MathFunction<Wide> {
  return primitives[name] ?? mathFunction<Wide>(numbers, name, degrees);
}

/** For an operation that gives a whole number, the places of what it rounds. */
function placesAfter(name: string, x: Step, y: Step): Step['places'] {
  switch (name) {
    case '+': case '-': case 'compare': case 'MOD': case 'REMAINDER': case 'MAX': case 'MIN':
      return (operands) => Math.max(x.places(operands), y.places(operands));
    case '*':
      return (operands) => x.places(operands) + y.places(operands);
    case 'square':
      return (operands) => 2 * x.places(operands);
    case '/': {
      const { known } = y;
      return known ? (operands) => x.places(operands) + placesOfReciprocal(known(operands)) : () => manyPlaces;
    }
    case 'negate': case 'inRange': case 'ABS': case 'FP': case 'floor': case 'truncate': case 'INT': case 'CEIL': case 'IP':
      return x.places;
    default:
      return () => manyPlaces;
  }
}

function stepOf(term: Term, degrees: boolean): Step {
  if (typeof term === 'number') {
    const known = (operands: readonly Wide[]): Wide => operands[term];
    return { exact: known, known, places: (operands) => placesOfWide(operands[term]) };
  }
  if (typeof term === 'string') {
    const value = narrowed(fromDigits(parseDigits(term)!, Infinity));
    const places = placesOfWide(value);
    const stored = numbers.parse(term);
    const short = typeof stored === 'number' && numbers.equals(stored, value) ? stored : value;
    return { exact: () => value, known: () => short, places: () => places };
  }
  const { 0: name, 1: first, 2: second } = term;
  if (name === 'rounded') return { exact: stepOf(second, degrees).exact, places: (operands) => operands[first as number] as number };
  const operation = exactOperation(name, degrees);
  const x = stepOf(first, degrees);
  const y = second === undefined ? undefined : stepOf(second, degrees);
  return {
    exact(operands, site) {
      const left = x.exact(operands, site);
      const right = y?.exact(operands, site);
      return site ? recovering<Wide>(numbers, site, operation as () => Wide, left, right) : operation(left, right);
    },
    places: placesAfter(name, x, y ?? x),
  };
}

/** Beyond this a function's result is computed at once, so that a recursion does not keep its whole tree alive. */
const greatestWeight = 64;

/**
 * Decides what a compiled expression's estimate could not. First by counting decimal places, which settles exact results
 * and exact ties; failing that, by the limb rules. A `site` is given where the dialect recovers from overflow.
 */
export class Formula implements Recipe {
  private root: Step | undefined;

  /** @param source A `Term` as JSON. Most formulas are never needed, so it is read late. */
  constructor(private readonly source: string, private readonly degrees: boolean) {}

  exact(operands: readonly Wide[], site?: Site): Wide {
    return this.step().exact(operands, site);
  }

  places(operands: readonly Wide[]): number {
    return this.step().places(operands);
  }

  store(high: number, low: number, error: number, operands: readonly Wide[], site?: Site): number {
    const settled = roundExactResult(high, low, error, this.places(operands));
    if (!Number.isNaN(settled)) return settled;
    const exact = this.exact(operands, site);
    return site ? (recovering<Wide>(numbers, site, () => numbers.store(exact, 1002)) as number) : numbers.store(exact, 1002);
  }

  defer(high: number, low: number, error: number, operands: readonly Wide[], site?: Site): Wide {
    let weight = 1;
    for (let index = 0; index < operands.length; index++) {
      const operand = operands[index];
      if (operand instanceof Deferred) weight += operand.weight;
    }
    const value = high + low;
    // A sound estimate shows that no exception is being put off.
    if (!(Math.abs(value) + error < 1e250) || weight > greatestWeight) return this.exact(operands, site);
    return new Deferred(value, low - (value - high), error, this, operands, weight);
  }

  real(high: number, low: number, error: number, operands: readonly Wide[], site?: Site): number {
    return mustEqual(high + low, 0, error, this.places(operands)) ? 0 : numbers.toReal(this.exact(operands, site));
  }

  /** For a term such as INT, given the estimate of its argument. */
  whole(value: number, error: number, operands: readonly Wide[], site?: Site): Wide {
    const nearest = Math.round(value);
    return Math.abs(nearest) < 1e15 && mustEqual(value, nearest, error, this.places(operands)) ? nearest : this.exact(operands, site);
  }

  /** For a `compare` term, given the estimate of the difference. */
  sign(difference: number, error: number, operands: readonly Wide[], site?: Site): number {
    return mustEqual(difference, 0, error, this.places(operands)) ? 0 : (this.exact(operands, site) as number);
  }

  private step(): Step {
    return (this.root ??= stepOf(JSON.parse(this.source) as Term, this.degrees));
  }
}

/** Whether a value with at most `places` decimal places, and within `error` of `estimate`, can only be `whole`. */
function mustEqual(estimate: number, whole: number, error: number, places: number): boolean {
  return places < reach && (Math.abs(estimate - whole) + error) * tens[reach + places] < 0.9;
}

/**
 * The stored form of a result that no operation has truncated, or NaN. Each operation adds to the error at least the unit
 * at which it truncates. So an error below nine units of the last place means that none of them had anything to cut, and
 * then the estimate is far better than its bound.
 */
function roundExactResult(high: number, low: number, error: number, places: number): number {
  if (places > 98 || !(error * tens[reach + places] < 9)) return NaN;
  const value = high + low;
  const units = value * tens[reach + places];
  if (Math.abs(units) < 1e14) return nearestDouble(roundToEven(units), places);
  // A push of less than one unit takes a tie away from zero, and changes nothing else.
  return roundForStoring(value, low - (value - high) + Math.sign(value) * 0.03 * tens[reach - places], 0);
}
