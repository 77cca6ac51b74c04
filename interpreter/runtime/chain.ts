import { exceptionDetails } from '../../language/messages/exception-details';
import type { CompiledProgram } from '../compiler/compiled-program';
import { arithmeticFor } from '../numbers/arithmetics';
import { admit } from '../text/characters';
import { allocateStrings, BasicArray } from './array';
import { raise } from './exception';
import type { Site } from './site';

/** Thrown by CHAIN: the program to go on with, and the values of its parameters. */
export class Chain {
  constructor(readonly program: CompiledProgram, readonly values: readonly unknown[]) {}
}

export function chain(site: Site, name: string, given: readonly unknown[]): Chain {
  const program = site.run.host.loadProgram(name);
  if ('problem' in program) raise(10005, exceptionDetails.chainUnavailable(name, program.problem));
  const parameters = program.parameters ?? [];
  if (parameters.length !== given.length) raise(4301, exceptionDetails.chainCount(name, parameters.length, given.length));
  const values = parameters.map((parameter, index) => {
    const value = given[index];
    const array = value instanceof BasicArray ? value : undefined;
    const isString = array ? array.allocate === allocateStrings : typeof value === 'string';
    if (isString !== (parameter.type === 'string') || (array === undefined) !== (parameter.rank === 0)) raise(4301);
    if (array && array.bounds.length !== parameter.rank) raise(4302);
    if (!isString && program.routines[0].options.arithmetic !== site.options.arithmetic) raise(4303);
    return array?.copy(parameter.name) ?? value;
  });
  return new Chain(program, values);
}

/** The values of a PROGRAM line's parameters, from the command line. Those that are not given start as variables do. */
export function commandLineValues({ parameters = [], routines }: CompiledProgram, words: readonly string[]): unknown[] {
  const { base, arithmetic: name } = routines[0].options;
  const arithmetic = arithmeticFor(name);
  if (words.length > parameters.length && parameters.length > 0) {
    raise(4301, exceptionDetails.chainCount(routines[0].name, parameters.length, words.length));
  }
  return parameters.map((parameter, index) => {
    const word = words.at(index);
    if (parameter.rank > 0) {
      if (word !== undefined) raise(4301, exceptionDetails.badArgument(word, parameter.name));
      const bounds = Array.from({ length: parameter.rank }, () => ({ lower: base, upper: base - 1 }));
      return new BasicArray<unknown>(parameter.name, bounds, parameter.type === 'string' ? allocateStrings : (size) => arithmetic.allocate(size));
    }
    if (parameter.type === 'string') return admit(word ?? '');
    const value = word === undefined ? arithmetic.zero : arithmetic.parse(word.trim());
    return typeof value === 'string' ? raise(4301, exceptionDetails.badArgument(word ?? '', parameter.name)) : value;
  });
}
