import assert from 'node:assert/strict';
import { loadParser } from '../disk/parser';
import { compile } from '../interpreter/compiler/compile';
import { execute } from '../interpreter/execute';
import type { Host, Terminal } from '../interpreter/host/host';
import type { ExceptionReport } from '../interpreter/runtime/report';
import { analyze } from '../language/analyze';
import type { ArithmeticName, DialectName } from '../language/dialect';
import { MemoryScreen } from '../runner/memory-screen';
import { TypedDevices } from '../runner/typed-devices';
import { bareSystem, noSuchFile } from './bare-system';
import { MemoryFiles } from './memory-files';
import { linesOf } from './typed-lines';

export interface Setting {
  dialect?: DialectName;
  arithmetic?: ArithmeticName;
  /** What is typed. A line that reads `<timeout>` makes the wait time out. */
  input?: string;
  files?: Record<string, string | Uint8Array> | MemoryFiles;
  seed?: number;
  args?: string[];
}

const parser = loadParser();

/** Numbers the lines 10, 20, ... and adds END if there is none, as the strict dialects demand. */
export function numbered(source: string) {
  const lines = source.split('\n').map((line) => line.trim()).filter(Boolean);
  if (!lines.includes('END')) lines.push('END');
  return lines.map((line, index) => `${10 * (index + 1)} ${line}`).join('\n');
}

const filesOf = ({ files }: Setting) => (files instanceof MemoryFiles ? files : new MemoryFiles(files));

export async function analyzeBasic(text: string, setting: Setting = {}) {
  return analyzeWith(await parser, text, setting, filesOf(setting));
}

function analyzeWith(lineParser: Awaited<typeof parser>, text: string, { dialect, arithmetic }: Setting, files: MemoryFiles) {
  const readLibrary = (name: string) => (files.text(name) === undefined ? undefined : { path: name, text: files.text(name)! });
  return analyze(lineParser, { path: 'test.bas', text }, { dialect, arithmetic, readLibrary });
}

function scriptedTerminal(input: string, write: (text: string) => void): Terminal {
  let rest = input;
  return {
    write,
    readLine({ echo }) {
      if (rest === '') return 'end-of-input';
      const [text] = rest.split('\n', 1);
      rest = rest.slice(text.length + 1);
      if (text === '<timeout>') return 'timeout';
      if (echo) write(`${text}\n`);
      return { text };
    },
    readCharacter() {
      const [text] = rest;
      rest = rest.slice(text?.length);
      return text === undefined ? 'end-of-input' : { text };
    },
    pending: () => rest.length,
    hasEnded: () => rest === '',
    clearPending: () => undefined,
  };
}

/** Checks, compiles and runs a program in this thread. It fails if the program is rejected. */
export async function runBasic(text: string, setting: Setting = {}) {
  const lineParser = await parser;
  const files = filesOf(setting);
  const load = (source: string) => {
    const { diagnostics, program } = analyzeWith(lineParser, source, setting, files);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const listed = errors.map(({ line, code, message }) => `${line}: ${code}: ${message.en}`).join('\n');
    return errors.length > 0 ? { problem: { en: listed, ja: listed } } : compile(program);
  };
  const compiled = load(text);
  if ('problem' in compiled) assert.fail(compiled.problem.en);

  let output = '';
  let waited = 0;
  const reports: ExceptionReport[] = [];
  const terminal = scriptedTerminal(setting.input ?? '', (part) => (output += part));
  const screen = new MemoryScreen(new TypedDevices(linesOf(terminal)));
  const host: Host = {
    terminal,
    files,
    screen,
    clock: { now: () => Date.UTC(2001, 1, 3, 4, 5, 6, 789) + waited, sleep: (milliseconds) => void (waited += milliseconds) },
    system: bareSystem(terminal.write),
    report: (report) => void reports.push(report),
    loadProgram: (name) => (files.text(name) === undefined ? { problem: noSuchFile } : load(files.text(name)!)),
  };
  const outcome = execute(compiled, host, setting);
  return { output, reports, fatal: outcome.kind === 'exception' ? outcome.report : undefined, files, screen, compiled };
}

/** What a program prints. It fails if the program ends in an exception. */
export async function outputOf(text: string, setting?: Setting) {
  const { output, fatal } = await runBasic(text, setting);
  if (fatal) assert.fail(`line ${fatal.stack[0].line}: exception ${fatal.code}: ${fatal.message.en}`);
  return output;
}
