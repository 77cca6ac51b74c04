import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findFile, findProgram } from '../disk/find-file';
import { rewriteSourceFile } from '../disk/rewrite-source';
import { readSourceFile } from '../disk/source-file';
import { cliMessages } from '../language/messages/cli';
import { replMessages } from '../language/messages/repl';
import { type Text, verbatim } from '../language/messages/text';
import { SourceFile } from '../language/source/sources';
import { Refused } from './commands';

/** As with CHAIN, `.bas` may be left out. */
export function readProgram(name: string): { path: string; text: string } {
  const file = findProgram(name, '') ?? name;
  const read = readSourceFile(file);
  if ('problem' in read) throw new Refused(replMessages.aboutFile(name, read.problem));
  return { path: file, text: read.text };
}

export function pathToSave(name: string): string {
  return findFile(path.extname(name) === '' ? `${name}.bas` : name, '.');
}

/** A file that exists keeps its encoding and its line ends. A new one is UTF-8. */
export function writeProgram(file: string, text: string): void {
  const problem = existsSync(file) ? rewrite(file, text) : create(file, text);
  if (problem) throw new Refused({ en: cliMessages.cannotWrite(file, problem.en).en, ja: cliMessages.cannotWrite(file, problem.ja).ja });
}

function rewrite(file: string, text: string): Text | undefined {
  const old = readSourceFile(file);
  return 'problem' in old ? old.problem : rewriteSourceFile(file, text.replaceAll('\n', new SourceFile(file, old.text, 0).lineEnd));
}

function create(file: string, text: string): Text | undefined {
  try {
    writeFileSync(file, text, { flag: 'wx', flush: true });
    return undefined;
  } catch (error) {
    return verbatim((error as Error).message);
  }
}
