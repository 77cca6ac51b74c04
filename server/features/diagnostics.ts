import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type { Diagnostic as Finding } from '../../language/diagnostic';
import type { Document } from '../document';

const severities = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning, hint: DiagnosticSeverity.Hint };

/** More of one severity would help nobody, and would slow each keystroke. */
const maxOfSeverity = 500;

export function diagnostics(document: Document): Diagnostic[] {
  const counts = { error: 0, warning: 0, hint: 0 };
  return document.analysis.diagnostics
    .filter(({ span, severity }) => (document.holds(span) || severity === 'error') && counts[severity]++ < maxOfSeverity)
    .map((finding) => toDiagnostic(document, finding));
}

export function toDiagnostic(document: Document, { span, severity, code, message, file, line }: Finding): Diagnostic {
  const common = { severity: severities[severity], code, source: 'fullbasic' };
  const text = message[document.locale];
  if (document.holds(span)) {
    return { ...common, range: document.rangeOf(span), message: text, tags: code === 'unreachable' ? [DiagnosticTag.Unnecessary] : undefined };
  }
  // An error in a library stops this program too, so it is shown where the library comes in.
  const own = document.analysis.merges.filter((merge) => document.holds(merge.span));
  return {
    ...common,
    range: document.rangeOf((own.find(({ path }) => path === file) ?? own[0]).span),
    message: `${file.replace(/^.*[\\/]/, '')}:${line}: ${text}`,
    relatedInformation: [{ location: document.locationOf(span), message: text }],
  };
}
