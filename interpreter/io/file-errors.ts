import { exceptionDetails } from '../../language/messages/exception-details';
import { FileError } from '../host/files';
import { raise } from '../runtime/exception';

/** Turns a failure of the file system into a BASIC exception. */
export function guarded<Result>(name: string, codeFor: (error: FileError) => number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    raise(codeFor(error), exceptionDetails.fileProblem(name, error.problem, error.reason));
  }
}

export const openFailure = ({ problem }: FileError): number => (problem === 'missing' ? 7102 : 7101);
