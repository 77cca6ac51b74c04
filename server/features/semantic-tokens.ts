import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from 'vscode-languageserver';
import { isBuiltIn, isLineLabel, isStorage, type Referent } from '../../language/checker/referents';
import type { Document } from '../document';

export const legend: SemanticTokensLegend = {
  tokenTypes: ['variable', 'parameter', 'function', 'namespace', 'label', 'struct', 'event'],
  tokenModifiers: ['declaration', 'modification', 'defaultLibrary'],
};

function typeOf(referent: Referent): string | undefined {
  if (isLineLabel(referent)) return 'label';
  if (isBuiltIn(referent)) return referent.kind === 'function' ? 'function' : undefined;
  if (isStorage(referent)) return referent.origin === 'parameter' ? 'parameter' : 'variable';
  if (referent.kind === 'structure') return 'struct';
  if (referent.kind === 'port') return referent.use === 'SIGNAL' || referent.use === 'EVENT' ? 'event' : 'variable';
  return referent.kind === 'module' || referent.kind === 'main' ? 'namespace' : 'function';
}

/** Names, by what they stand for. This is what tells the variable `step` from the keyword, and an array from a function. */
export function semanticTokens(document: Document): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const mentions = document.analysis.occurrences.filter((mention) => document.holds(mention)).sort((a, b) => a.start - b.start);
  let reached = 0;
  for (const mention of mentions) {
    const { referent, role, start, end } = mention;
    const type = typeOf(referent);
    if (!type || start < reached) continue;
    const modifiers = [role === 'definition' || role === 'declaration', role === 'write' || role === 'shared', isBuiltIn(referent)];
    const { line, character } = document.rangeOf(mention).start;
    builder.push(line, character, end - start, legend.tokenTypes.indexOf(type), modifiers.reduce((bits, isSet, bit) => bits | (Number(isSet) << bit), 0));
    reached = end;
  }
  return builder.build();
}
