import { loadParser } from '../disk/parser';
import { rewriteSourceFile } from '../disk/rewrite-source';
import { readLibrary, readSourceFile } from '../disk/source-file';
import { type Analysis, analyze } from '../language/analyze';
import type { DialectName } from '../language/dialect';
import { convertToJis } from '../language/editing/convert-to-jis';
import { applyEdits } from '../language/editing/edits';
import { formatEdits } from '../language/editing/format';
import { type Numbering, type Refusal, removeLineNumbers, renumber } from '../language/editing/line-numbers';
import { cliMessages } from '../language/messages/cli';
import type { Locale } from '../language/messages/text';
import { exitStatus } from '../runner/exit-status';
import { formatDiagnostic, quoteDiagnostics } from '../runner/reports';

interface Settings {
  readonly mode: 'print' | 'write' | 'check';
  readonly locale: Locale;
}

type Rewrite = (text: string, check: (text: string, dialect?: DialectName) => Analysis) => string | Refusal;

/** What `format --check` gives when a file would change. */
const unformatted = 1;

export function formatFiles(files: readonly string[], settings: Settings): Promise<number> {
  return rewriteFiles(files, settings, (text, check) => applyEdits(text, formatEdits(check(text))));
}

export function renumberFile(file: string, numbering: Numbering | 'remove', settings: Settings): Promise<number> {
  return rewriteFiles([file], settings, (text, check) => {
    const edits = numbering === 'remove' ? removeLineNumbers(check(text)) : renumber(check(text), numbering);
    return Array.isArray(edits) ? applyEdits(text, edits) : edits;
  });
}

export async function convertFile(file: string, settings: Settings): Promise<number> {
  let remaining = '';
  const status = await rewriteFiles([file], settings, (text, check) => {
    const result = convertToJis(text, check);
    if ('reason' in result) return result;
    remaining = quoteDiagnostics(result.remaining, check(result.text).sources).map((item) => formatDiagnostic(item, settings.locale)).join('');
    return result.text;
  });
  process.stderr.write(remaining);
  return status || (remaining ? exitStatus.rejected : exitStatus.ended);
}

async function rewriteFiles(files: readonly string[], { mode, locale }: Settings, rewrite: Rewrite): Promise<number> {
  const parser = await loadParser();
  const fail = (status: number, message: string): number => {
    console.error(message);
    return status;
  };
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => undefined);
  return Math.max(...files.map((path) => {
    const read = readSourceFile(path);
    if ('problem' in read) return fail(exitStatus.unreadable, `${path}: ${read.problem[locale]}`);
    const result = rewrite(read.text, (text, dialect) => analyze(parser, { path, text }, { dialect, readLibrary }));
    if (typeof result !== 'string') return fail(exitStatus.rejected, `${path}:${result.line}: ${result.reason[locale]}`);
    if (mode === 'print') process.stdout.write(result);
    if (mode === 'print' || result === read.text) return exitStatus.ended;
    if (mode === 'check') {
      console.log(path);
      return unformatted;
    }
    const problem = rewriteSourceFile(path, result);
    return problem ? fail(exitStatus.unwritable, `fullbasic: ${cliMessages.cannotWrite(path, problem[locale])[locale]}`) : exitStatus.ended;
  }));
}
