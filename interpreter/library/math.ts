import { RandomSequence } from '../numbers/random';
import type { Library } from './implementation';

export const mathLibrary: Library = {
  RANDOMIZE: ({ run }) => (seed?: number) => {
    const sequence = run.state(RandomSequence);
    if (seed === undefined) sequence.restartFrom(run.seed ?? run.host.clock.now());
    else sequence.restart(seed);
  },
};
