import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findProgram } from '../disk/find-file';
import { loadParser } from '../disk/parser';
import { readLibrary, readSourceFile } from '../disk/source-file';
import { compile } from '../interpreter/compiler/compile';
import { quote } from '../interpreter/compiler/javascript';
import { type AnalysisOptions, analyze } from '../language/analyze';
import { graphicsEntries } from '../language/catalogue/graphics';
import { isBuiltIn } from '../language/checker/referents';
import { cliMessages } from '../language/messages/cli';
import type { Locale } from '../language/messages/text';
import { type Program, routinesOf } from '../language/program/program';
import { walk } from '../language/program/walk';
import { exitStatus } from '../runner/exit-status';
import { formatDiagnostic, quoteDiagnostics } from '../runner/reports';
import type { EmbeddedPrograms } from './standalone';

export async function buildFile(file: string, output: string, options: AnalysisOptions, locale: Locale): Promise<number> {
  const parser = await loadParser();
  const programs: EmbeddedPrograms[number][] = [];
  /** By the name that CHAIN gives. The first has none. */
  const wanted = new Map([['', file]]);
  let draws = false;
  for (const [name, source] of wanted) {
    const read = readSourceFile(source);
    if ('problem' in read) {
      console.error(`${source}: ${read.problem[locale]}`);
      return exitStatus.unreadable;
    }
    const { diagnostics, sources, program, occurrences } = analyze(parser, { path: source, text: read.text }, { ...options, readLibrary });
    const errors = quoteDiagnostics(diagnostics.filter(({ severity }) => severity === 'error'), sources);
    for (const error of errors) process.stderr.write(formatDiagnostic(error, locale));
    if (errors.length > 0) return exitStatus.rejected;
    const compiled = compile(program);
    // The folders of the machine that built it are nobody else's business.
    programs.push([name, { ...compiled, files: compiled.files.map((each) => ({ ...each, path: path.basename(each.path) })) }]);
    draws ||= occurrences.some(({ referent }) => isBuiltIn(referent) && graphicsEntries.includes(referent));
    for (const chained of chainedNames(program)) {
      const found = findProgram(chained, file);
      if (found && !wanted.has(chained)) wanted.set(chained, found);
    }
  }
  try {
    writeFileSync(output, scriptOf(programs, draws), { mode: 0o755 });
    return exitStatus.ended;
  } catch (error) {
    console.error(`fullbasic: ${cliMessages.cannotWrite(output, (error as Error).message)[locale]}`);
    return exitStatus.unwritable;
  }
}

function chainedNames(program: Program): string[] {
  const names: string[] = [];
  for (const { body, handlers } of routinesOf(program)) {
    walk([...body, ...handlers.flatMap((handler) => handler.body)], (node) => {
      if (node.kind === 'chain' && node.program.kind === 'string') names.push(node.program.value);
    });
  }
  return names;
}

/** It must run both as CommonJS and as an ES module, since the folder that it lands in decides which it is. */
function scriptOf(programs: EmbeddedPrograms, draws: boolean): string {
  const bundled = (name: string): Buffer => readFileSync(path.join(__dirname, name));
  const modules = ['standalone', ...(draws ? ['font', 'image-files'] : [])].map((name) =>
    `'./${name}': function (module, exports, require, __filename, __dirname) {\n${bundled(`${name}.js`)}\n},`);
  const notices = String(bundled('THIRD-PARTY-NOTICES.txt')).split(/\r\n?|[\n\u2028\u2029]/).map((line) => `// ${line}`).join('\n');
  return `#!/usr/bin/env node
const embeddedPrograms = ${quote(programs)};
const embeddedFont = ${quote(draws ? bundled('BIZUDGothic_400Regular.ttf').toString('base64') : undefined)};
const embeddedModules = {\n${modules.join('\n')}\n};
const loadedModules = {};
const requireBuiltin = typeof require === 'function' ? require : process.getBuiltinModule;
const ownPath = typeof __filename === 'string' ? __filename : process.argv[1];
function load(name) {
  if (!embeddedModules[name]) return requireBuiltin(name);
  if (!loadedModules[name]) {
    const module = (loadedModules[name] = { exports: {} });
    embeddedModules[name](module, module.exports, load, ownPath, requireBuiltin('node:path').dirname(ownPath));
  }
  return loadedModules[name].exports;
}
load('./standalone');
${notices}
`;
}
