import { readLibrary, readSourceFile } from '../disk/source-file';
import type { CompiledProgram } from '../interpreter/compiler/compiled-program';
import { generate } from '../interpreter/compiler/compile';
import { FragmentCompiler } from '../interpreter/compiler/fragment';
import { ProgramCode } from '../interpreter/compiler/program-code';
import { analyze } from '../language/analyze';
import { FragmentChecker } from '../language/checker/fragment';
import type { Text } from '../language/messages/text';
import type { RunOptions } from './protocol';
import { type QuotedDiagnostic, quoteDiagnostics } from './reports';

/** `program` is absent if there are errors. Warnings and hints are for the editor and `check`, and are left out. */
export type Loaded =
  | { readonly diagnostics: QuotedDiagnostic[]; readonly program?: CompiledProgram; readonly fragments?: FragmentCompiler }
  | { readonly problem: Text };

export function loadProgram(parser: Parameters<typeof analyze>[0], options: RunOptions): Loaded {
  const { path, buffers, dialect, defaultDialect, arithmetic, debug } = options;
  const buffer = buffers?.get(path);
  const file = buffer === undefined ? readSourceFile(path) : { text: buffer };
  if ('problem' in file) return file;
  const { diagnostics, program, scope, sources } = analyze(parser, { path, text: file.text }, {
    dialect,
    defaultDialect,
    arithmetic,
    readLibrary: (name, fromPath) => {
      const library = readLibrary(name, fromPath);
      return library && { path: library.path, text: buffers?.get(library.path) ?? library.text };
    },
  });
  const errors = quoteDiagnostics(diagnostics.filter(({ severity }) => severity === 'error'), sources);
  if (errors.length > 0) return { diagnostics: errors };
  const code = new ProgramCode(program, debug ?? false);
  const fragments = debug ? new FragmentCompiler(new FragmentChecker(parser, scope), code) : undefined;
  return { diagnostics: [], program: generate(code), fragments };
}
