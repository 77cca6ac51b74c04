import { exceptionTexts, originalCode } from '../../language/messages/exception-texts';
import { raise } from '../runtime/exception';
import { Handling } from '../runtime/handling';
import type { Library } from './implementation';

function textOf(code: number): string {
  return code > 0 ? exceptionTexts.get(originalCode(code))?.en ?? '' : '';
}

export const exceptionLibrary: Library = {
  'CAUSE EXCEPTION': () => (code: number) => raise(code),
  EXTYPE: ({ run }) => () => run.state(Handling).type,
  EXLINE: ({ run }) => () => run.state(Handling).line,
  EXTEXT$: ({ run }) => (code?: number) => {
    // True BASIC's has no argument, and tells of the exception that is being handled.
    if (code === undefined) return textOf(run.state(Handling).type);
    if (run.dialect.conventions !== 'standard') return code < 1000 ? '' : `extype ${code}`;
    return textOf(code);
  },
};
