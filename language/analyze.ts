import { findStatement } from './catalogue/catalogue';
import type { Entry } from './catalogue/entry';
import { Findings } from './checker/findings';
import { insertion } from './checker/fixes';
import { checkLayout } from './checker/layout';
import { checkMinimalLine } from './checker/minimal';
import { hasSections } from './checker/real-time/sections';
import type { Occurrence } from './checker/referents';
import type { ProgramScope } from './checker/scopes';
import { checkProgram } from './checker/units';
import type { Diagnostic } from './diagnostic';
import { type ArithmeticName, type Dialect, type DialectName, dialects } from './dialect';
import { findDialectComment } from './dialect-comment';
import { operandProblems } from './messages/problems/operands';
import { structureProblems } from './messages/problems/structure';
import type { Program } from './program/program';
import { type SourceFile, Sources, type SourceText } from './source/sources';
import type { Span } from './source/span';
import { firstLineOf, matchBlocks, type Outline } from './syntax/blocks';
import type { LineParser } from './syntax/line-parser';
import { absolute, contentSpan, type Line, parseLines } from './syntax/lines';

export interface AnalysisOptions {
  /** Beats a `dialect:` comment in the file. */
  readonly dialect?: DialectName;
  /** Holds if the file has no such comment. */
  readonly defaultDialect?: DialectName;
  /** The arithmetic of a program that names none. */
  readonly arithmetic?: ArithmeticName;
  /** Reads the file that a MERGE names. */
  readonly readLibrary?: (name: string, fromPath: string) => SourceText | undefined;
}

export interface Analysis {
  readonly dialect: Dialect;
  readonly sources: Sources;
  /** The lines of the program's own file. */
  readonly lines: readonly Line[];
  readonly outline: Outline;
  readonly program: Program;
  /** Its names, for checking what is typed into a debugger. */
  readonly scope: ProgramScope;
  /** In the order of the text. Those of MERGEd files come last. */
  readonly diagnostics: Diagnostic[];
  readonly occurrences: readonly Occurrence[];
  /** The file names in MERGE statements, with the paths that they lead to. */
  readonly merges: readonly { readonly span: Span; readonly path: string }[];
  /** How many places break a rule of the standard that Decimal BASIC waives, whether or not the dialect reports them. */
  readonly deviations: number;
}

export function analyze(parser: LineParser, source: SourceText, options: AnalysisOptions = {}): Analysis {
  const sources = new Sources();
  const file = sources.add(source);
  const dialect = dialects[options.dialect ?? findDialectComment(file.lines)?.name ?? options.defaultDialect ?? 'decimal'];
  const findings = new Findings(dialect, sources);
  const outlines: Outline[] = [];
  const merges: Analysis['merges'][number][] = [];

  function read(next: SourceFile, isLibrary: boolean): Line[] {
    const lines = parseLines(parser, next);
    checkLayout(findings, lines);
    if (findings.minds('beyond-minimal')) for (const line of lines) checkMinimalLine(findings, line);
    const outline = matchBlocks(lines, isLibrary, (line, problem) => findings.report(contentSpan(line), problem));
    outlines.push(outline);
    for (const line of outline.rest.map(firstLineOf)) merge(line);
    return lines;
  }

  function merge(line: Line): void {
    if (line.statement?.kind !== 'command' || line.statement.name !== 'MERGE') return;
    const span = contentSpan(line);
    const [name, ...surplus] = line.statement.items;
    findings.report(span, operandProblems.addition('MERGE'));
    findings.occurrences.push({ ...absolute(line, line.statement.nameSpan), referent: findStatement('MERGE') as Entry, role: 'read' });
    if (name.kind !== 'string' || surplus.length > 0) return findings.report(span, operandProblems.expected('file-name'));
    const library = options.readLibrary?.(name.value, line.file.path);
    findings.lacksLibrary ||= !library;
    if (!library) return findings.report(span, structureProblems.libraryMissing(name.value));
    merges.push({ span: absolute(line, name), path: library.path });
    // The program itself may have been named by another path.
    if (library.text !== source.text && !sources.files.some(({ path }) => path === library.path)) read(sources.add(library), true);
  }

  const lines = read(file, false);
  const [outline] = outlines;
  if (!outlines.some(hasSections)) checkEnd(findings, outline, lines, source.path);
  const { program, scope } = checkProgram(findings, sources, outlines, lines[0], options.arithmetic ?? 'decimal');
  const diagnostics = findings.diagnostics.sort((one, other) => one.span.start - other.span.start);
  const { occurrences, deviations } = findings;
  return { dialect, sources, lines, outline, program, scope, diagnostics, occurrences, merges, deviations };
}

function checkEnd(findings: Findings, { end, rest }: Outline, lines: readonly Line[], path: string): void {
  if (end || /\.lib$/i.test(path)) return;
  const mainLines = rest.length > 0 ? lines.slice(0, lines.indexOf(firstLineOf(rest[0]))) : lines;
  const last = mainLines.findLast(({ tokens }) => tokens.length > 0) ?? lines[0];
  const number = last.number ? `${last.number.value + 1} ` : '';
  findings.report(contentSpan(last), structureProblems.missingEnd(), insertion(last.offset + last.text.length, `${last.file.lineEnd}${number}END`));
}
