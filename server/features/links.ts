import type { DocumentLink } from 'vscode-languageserver';
import { findProgram } from '../../disk/find-file';
import type { Span } from '../../language/source/span';
import { absolute, actionsOn, type Line } from '../../language/syntax/lines';
import type { Expression } from '../../language/syntax/tree';
import type { Document } from '../document';
import type { Workspace } from '../workspace';

/** The files that MERGE and CHAIN name. */
export function fileLinks(document: Document): { span: Span; path: string }[] {
  const chained = document.analysis.lines.flatMap((line) => chainedPrograms(line).flatMap((name) => {
    const path = name.kind === 'string' ? findProgram(name.value, document.file.path) : undefined;
    return path === undefined ? [] : [{ span: absolute(line, name), path }];
  }));
  return [...chained, ...document.analysis.merges.filter(({ span }) => document.holds(span))];
}

function chainedPrograms(line: Line): Expression[] {
  return actionsOn(line).flatMap((node) => (node.kind === 'chain' ? [node.program] : []));
}

export function documentLinks(workspace: Workspace, document: Document): DocumentLink[] {
  return fileLinks(document).map(({ span, path }) => ({ range: document.rangeOf(span), target: workspace.uriOf(path) }));
}
