import type { Fix } from '../diagnostic';
import type { ArithmeticName } from '../dialect';
import { nameProblems } from '../messages/problems/names';
import { fixTitles } from '../messages/problems/operands';
import { structureProblems } from '../messages/problems/structure';
import type { Program } from '../program/program';
import type { RoutineKind, Unit } from '../program/symbols';
import type { Sources } from '../source/sources';
import { type Block, firstLineOf, isStructure, type Outline, type Structure } from '../syntax/blocks';
import { absolute, contentSpan, type Line } from '../syntax/lines';
import type { Statement } from '../syntax/tree';
import { Checker } from './checker';
import type { Findings } from './findings';
import { insertion, lineInsertion } from './fixes';
import { createDefinition, type Extent, nameOfHeading } from './headings';
import { checkJumpTargets } from './jumps';
import { findLikelyMistakes } from './likely-mistakes/likely-mistakes';
import { Suspicions } from './likely-mistakes/suspicions';
import { isFunction, kindOf } from './names';
import { checkInheritedArithmetic } from './options';
import { checkSections, checkUrgency, hasSections, problemBetweenSections } from './real-time/sections';
import { type ProgramScope, UnitScope } from './scopes';
import { noteKeyword } from './statements';
import { checkRoutine } from './structures';
import { surveyUnit } from './survey';

/** Checks a program: its own outline, then those of the files that it MERGEs. `anyLine` is any of its lines. */
export function checkProgram(
  findings: Findings, sources: Sources, outlines: readonly Outline[], anyLine: Line, defaultArithmetic: ArithmeticName,
): { program: Program; scope: ProgramScope } {
  const program: ProgramScope = {
    findings, defaultArithmetic, units: [], externals: new Map(), modules: new Map(), needHandler: new Set(), suspicions: new Suspicions(),
    isRealTime: outlines.some(hasSections), structures: new Map(), ports: new Map(),
  };
  const main = addUnit(program, 'main', mainExtent(findings, outlines[0]));
  for (const { rest } of outlines) addOuterBlocks(program, rest, outlines[0].end);

  const checkers = program.units.map((scope) => new Checker(program, scope, scope.definition, scope.definition.head ?? anyLine));
  for (const checker of checkers) {
    const { scope } = checker;
    const { arithmetic, defaultSize } = main.unit.options;
    if (findings.dialect.inheritsArithmetic) Object.assign(scope.unit.options, { arithmetic, defaultSize });
    Object.assign(scope.unit.options, scope.module?.moduleOptions);
    surveyUnit(checker);
    checkInheritedArithmetic(checker);
    for (const { value, isPublic } of scope.members.values()) if (isPublic) scope.unit.exported.push(value);
  }
  for (const checker of checkers) {
    const { head } = checker.definition;
    checker.line = head ?? anyLine;
    if (head?.statement && checker.scope !== main) noteKeyword(checker, head.statement);
    if (head?.statement) checkUrgency(checker, head.statement);
    checkRoutine(checker);
    checkJumpTargets(findings, checker.scope.jumps);
  }
  if (program.isRealTime) checkSections(program, outlines[0]);
  findLikelyMistakes(program);

  const routines = program.units.slice(1).map(({ definition }) => definition.routine);
  const checked: Program = {
    dialect: findings.dialect,
    sources,
    main: main.definition.routine,
    hasProgramLine: main.definition.head !== undefined,
    modules: routines.filter(({ kind }) => kind === 'module'),
    externals: routines.filter(({ kind }) => kind !== 'module'),
  };
  return { program: checked, scope: program };
}

function mainExtent(findings: Findings, { main, end, rest }: Outline): Extent {
  const head = main.map(firstLineOf).find(({ statement }) => statement && statement.kind !== 'remark');
  const hasProgramLine = head?.statement?.kind === 'program';
  if (hasProgramLine && head !== main[0]) findings.report(contentSpan(head), structureProblems.programNotFirst());
  const lateData = rest.filter((block) => !isStructure(block) && block.statement?.kind === 'data');
  return { head: hasProgramLine ? head : undefined, body: [...main, ...lateData], closing: end };
}

function addUnit(program: ProgramScope, kind: RoutineKind, extent: Extent, module?: UnitScope): UnitScope {
  const base = program.findings.dialect.defaultBase;
  const options = { arithmetic: program.defaultArithmetic, angle: 'radians', base, collate: 'standard', characters: 'characters' };
  const unit = { options, data: [], sharedChannels: [], exported: [], module: module?.unit } as unknown as Unit;
  const definition = createDefinition(kind, extent, unit);
  unit.routine = definition.routine;
  const scope = new UnitScope(definition, module);
  program.units.push(scope);
  registerName(program, scope);
  return scope;
}

function registerName(program: ProgramScope, scope: UnitScope): void {
  const { routine, head } = scope.definition;
  const name = nameOfHeading(head?.statement);
  if (routine.kind === 'main') program.modules.set(name?.key ?? 'MAIN', scope);
  if (!name || routine.kind === 'main') return;
  const { module } = scope;
  const rival = module
    ? module.members.get(name.key)?.value
    : program.externals.get(name.key) ?? program.modules.get(name.key)?.definition.routine;
  const isMainByDefault = rival?.kind === 'main' && rival.name === '';
  if (rival && !isMainByDefault) return program.findings.report(routine.span, nameProblems.taken(name.text, kindOf(rival)));
  if (routine.kind === 'module') return void program.modules.set(name.key, scope);
  if (module) module.members.set(name.key, { value: routine, isPublic: false });
  else program.externals.set(name.key, routine);
  for (const seeing of module ? [scope, module] : [scope]) (isFunction(routine) ? seeing.values : seeing.procedures).set(name.key, routine);
}

function extentOf({ parts: [{ head, body }], closing }: Structure): Extent {
  return { head, body, closing };
}

function isProcedure(block: Block): block is Structure {
  return isStructure(block) && ['FUNCTION', 'SUB', 'PICTURE'].includes(block.type);
}

function addProcedure(program: ProgramScope, structure: Structure, module?: UnitScope): void {
  addUnit(program, structure.type.toLowerCase() as RoutineKind, extentOf(structure), module);
}

/** What follows the main program, or fills a library. */
function addOuterBlocks(program: ProgramScope, blocks: readonly Block[], end: Line | undefined): void {
  const { findings } = program;
  const lastUnit = blocks.findLastIndex(isStructure);
  blocks.forEach((block, index) => {
    const line = firstLineOf(block);
    const node = line.statement;
    const span = contentSpan(line);
    if (isProcedure(block)) {
      if (node?.kind === 'procedure' && !node.external) findings.report(span, structureProblems.missingExternal(), insertion(span.start, 'EXTERNAL '));
      addProcedure(program, block);
    } else if (isStructure(block) && block.type === 'MODULE') {
      addModule(program, block);
    } else if (isStructure(block) && block.type === 'PARACT') {
      addProcedure(program, block);
    } else if (program.isRealTime && node && node.kind !== 'remark' && !isBrokenOrMerge(node)) {
      findings.report(span, problemBetweenSections(node));
    } else if (node?.kind === 'data') {
      findings.report(span, structureProblems.dataAfterEnd(), () => moveAbove(line, end));
    } else if (!node || node.kind === 'remark') {
      const isLast = index > lastUnit && line.tokens.length > 0 && line.file === end?.file;
      if (isLast) findings.report(absolute(line, line.tokens[0]), structureProblems.remarkAtEnd(), () => moveAbove(line, end));
    } else if (!isBrokenOrMerge(node)) {
      findings.report(span, structureProblems.afterEnd());
    }
  });
}

function isBrokenOrMerge(node: Statement): boolean {
  return node.kind === 'broken' || (node.kind === 'command' && node.name === 'MERGE');
}

function addModule(program: ProgramScope, structure: Structure): void {
  const extent = extentOf(structure);
  const isExternal = (block: Block): block is Structure => {
    const node = firstLineOf(block).statement;
    return isProcedure(block) && node?.kind === 'procedure' && node.external;
  };
  const module = addUnit(program, 'module', { ...extent, body: extent.body.filter((block) => !isExternal(block)) });
  for (const procedure of extent.body.filter(isExternal)) addProcedure(program, procedure, module);
}

/** A numbered line may be a target, so it is left to the user. */
function moveAbove(line: Line, end: Line | undefined): Fix | undefined {
  if (!end || end.file !== line.file || line.number) return undefined;
  const { file, index, offset, text } = line;
  const removed = { span: { start: file.lineStarts[index - 1] + file.lines[index - 1].length, end: offset + text.length }, text: '' };
  return { title: fixTitles.moveAboveEnd(), edits: [...lineInsertion(end, text.trim()).edits, removed] };
}
