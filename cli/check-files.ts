import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { loadParser } from '../disk/parser';
import { readLibrary, readSourceFile } from '../disk/source-file';
import { analyze } from '../language/analyze';
import type { DialectName } from '../language/dialect';
import { cliMessages } from '../language/messages/cli';
import type { Locale } from '../language/messages/text';
import { exitStatus } from '../runner/exit-status';
import { formatDiagnostic, quoteDiagnostics } from '../runner/reports';
import { Summary } from './summary';

interface CheckSettings {
  readonly dialect: DialectName | undefined;
  readonly json: boolean;
  /** An ordinary Decimal BASIC program has dozens, among which an error would be lost. */
  readonly hints: boolean;
  readonly locale: Locale;
}

/** The .bas files in and below a folder. Anything that cannot be listed stands for itself, and reading it says why. */
function programsIn(name: string): string[] {
  try {
    if (!statSync(name).isDirectory()) return [name];
    return readdirSync(name, { withFileTypes: true })
      .filter(
        (entry) =>
          !entry.name.startsWith('.') && (entry.isDirectory() ? entry.name !== 'node_modules' : /\.bas$/i.test(entry.name)),
      )
      .map((entry) => path.join(name, entry.name))
      .sort()
      .flatMap(programsIn);
  } catch {
    return [name];
  }
}

export async function checkFiles(paths: readonly string[], { dialect, json, hints, locale }: CheckSettings): Promise<number> {
  const parser = await loadParser();
  const records: object[] = [];
  const summary = new Summary(locale);
  let omittedHints = 0;
  let isBatch = paths.length > 1;
  let status: number = exitStatus.ended;
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => undefined);
  for (const given of paths) {
    const programs = programsIn(given);
    isBatch ||= programs[0] !== given;
    if (programs.length === 0) console.error(`${given}: ${cliMessages.noPrograms()[locale]}`);
    for (const program of programs) {
      const read = readSourceFile(program);
      if ('problem' in read) {
        console.error(`${program}: ${read.problem[locale]}`);
        status = exitStatus.unreadable;
        continue;
      }
      const analysis = analyze(parser, { path: program, text: read.text }, { dialect, readLibrary });
      const { diagnostics, sources } = analysis;
      summary.add(program, analysis);
      for (const diagnostic of quoteDiagnostics(diagnostics, sources)) {
        const { file, line, column, endLine, endColumn, severity, code, message } = diagnostic;
        if (json) records.push({ file, line, column, endLine, endColumn, severity, code, message: message[locale] });
        else if (severity === 'hint' && !hints) omittedHints++;
        else process.stdout.write(formatDiagnostic(diagnostic, locale));
        if (severity === 'error') status = Math.max(status, exitStatus.rejected);
      }
    }
  }
  if (omittedHints > 0) process.stdout.write(`${cliMessages.hintsOmitted(omittedHints)[locale]}\n`);
  if (json) process.stdout.write(`${JSON.stringify(records, undefined, 2)}\n`);
  else if (isBatch) process.stdout.write(summary.text());
  return status;
}
