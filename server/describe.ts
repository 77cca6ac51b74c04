import type { Entry } from '../language/catalogue/entry';
import { isBuiltIn, isLineLabel, isStorage, type Referent } from '../language/checker/referents';
import { editorMessages } from '../language/messages/editor';
import { exceptionTexts } from '../language/messages/exception-texts';
import { realTimeMessages } from '../language/messages/real-time';
import type { Locale } from '../language/messages/text';
import { type DataStructure, fieldText, type Port } from '../language/program/real-time';
import { sizeText } from '../language/program/sizes';
import { type ArrayVariable, boundsText, fixedSizeOf, type FormalParameter, type Routine, type Variable } from '../language/program/symbols';
import type { Span } from '../language/source/span';
import type { Document } from './document';
import { codeBlock, plain, prose } from './markdown';

/** Markdown about a built-in, for hover and completion. */
export function describeEntry({ syntax, help, module, exceptions = [], example }: Entry, locale: Locale): string {
  const raised = exceptions.map((code) => `- ${code}: ${prose(exceptionTexts.get(code)?.[locale] ?? '')}`).join('\n');
  return paragraphs(
    codeBlock(syntax),
    prose(help[locale]),
    `*${editorMessages.origin(module)[locale]}*`,
    `**${editorMessages.example[locale]}**\n${codeBlock(example.code)}`,
    /\w/.test(example.output) ? `${editorMessages.prints[locale]}\n${codeBlock(example.output.trimEnd(), 'text')}` : '',
    raised && `**${editorMessages.exceptions[locale]}**\n${raised}`,
  );
}

export function describe(document: Document, referent: Referent): string {
  const { locale } = document;
  if (isBuiltIn(referent)) return describeEntry(referent, locale);
  const definition = document.definitionOf(referent);
  if (isLineLabel(referent)) return definition ? codeBlock(sourceLine(document, definition).trim()) : '';
  const comment = definition ? plain(commentAbove(document, definition)).replaceAll('\n', '  \n') : '';
  if (referent.kind === 'handler') return paragraphs(codeBlock(`HANDLER ${referent.name}`), comment);
  if (referent.kind === 'structure') return paragraphs(codeBlock(structureText(referent)), comment);
  if (referent.kind === 'port') return describePort(referent, comment, locale);
  if (isStorage(referent)) return paragraphs(codeBlock(declarationOf(referent)), plain(summaryOf(referent, locale)), comment);
  const scope = !isProcedure(referent) ? '' : editorMessages[referent.parent ? 'internal' : 'external'][locale];
  return paragraphs(codeBlock(headingOf(referent)), comment, scope && `*${scope}*`);
}

function structureText({ name, fields }: DataStructure): string {
  return `DECLARE STRUCTURE ${name}: ${fields.map(fieldText).join(', ')}`;
}

function describePort({ name, use, bounds, structure, binding }: Port, comment: string, locale: Locale): string {
  if (use === 'SIGNAL' || use === 'LOCK') return paragraphs(codeBlock(name), realTimeMessages[use === 'LOCK' ? 'undeclaredLock' : 'undeclaredEvent'][locale]);
  const words = ['DECLARE', binding !== undefined && 'PROCESS', use, name + boundsText(bounds), structure && `OF ${structure.name}`, binding !== undefined && `"${binding}"`];
  return paragraphs(codeBlock([...(structure ? [structureText(structure)] : []), words.filter(Boolean).join(' ')].join('\n')), comment);
}

function isProcedure({ kind }: Routine): boolean {
  return kind !== 'main' && kind !== 'module' && kind !== 'paract';
}

function paragraphs(...parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function parameterText(parameter: FormalParameter): string {
  if (parameter.kind === 'channel') return `#${parameter.number}`;
  return parameter.kind === 'array' ? `${parameter.name}(${','.repeat(parameter.rank - 1)})` : parameter.name;
}

export function headingOf(routine: Routine): string {
  const { kind, name, parent, parameters, urgency } = routine;
  if (urgency !== undefined) return `PARACT ${name} URGENCY ${urgency}`;
  const keyword = kind === 'main' ? 'PROGRAM' : kind.toUpperCase();
  const external = !parent && isProcedure(routine) ? 'EXTERNAL ' : '';
  return `${external}${keyword} ${name}${parameters.length > 0 ? `(${parameters.map(parameterText).join(', ')})` : ''}`;
}

export function declarationOf(storage: Variable | ArrayVariable): string {
  const size = fixedSizeOf(storage);
  const limit = size ? `*${sizeText(size)}` : storage.maxLength === undefined ? '' : `*${storage.maxLength}`;
  if (storage.kind === 'variable' || !storage.bounds) return parameterText(storage) + limit;
  return storage.name + boundsText(storage.bounds) + limit;
}

function summaryOf({ kind, type, owner, origin }: Variable | ArrayVariable, locale: Locale): string {
  const scope = owner.kind === 'main' ? editorMessages.inMain : editorMessages.inRoutine(`${owner.kind.toUpperCase()} ${owner.name}`);
  const passing = owner.kind === 'sub' || owner.kind === 'picture' ? editorMessages.byReference : editorMessages.byValue;
  return editorMessages.describe(editorMessages[type], editorMessages[kind], scope, origin === 'parameter' ? passing : undefined)[locale];
}

function sourceLine({ analysis: { sources } }: Document, { start }: Span): string {
  const file = sources.fileAt(start);
  return file.lines[file.lineIndexAt(start)];
}

/** The remarks just above a definition, or else the one at the end of its line. */
export function commentAbove({ analysis: { sources } }: Document, { start }: Span): string {
  const file = sources.fileAt(start);
  const index = file.lineIndexAt(start);
  const remarks: string[] = [];
  for (let above = index - 1; above >= 0; above--) {
    const remark = /^\s*\d*\s*(?:REM\b|[!']+)\s?(.*)$/i.exec(file.lines[above])?.[1];
    if (remark === undefined || /^dialect\s*:/i.test(remark)) break;
    remarks.unshift(remark);
  }
  return (remarks.length > 0 ? remarks.join('\n') : /^(?:[^"!]|"[^"]*")*!\s?(.*)$/.exec(file.lines[index])?.[1] ?? '').trim();
}
