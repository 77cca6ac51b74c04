import { ErrorCodes, ResponseError, type TextEdit } from 'vscode-languageserver';
import type { Edit } from '../../language/diagnostic';
import { convertToJis } from '../../language/editing/convert-to-jis';
import { applyEdits, fixAll } from '../../language/editing/edits';
import { type Refusal, removeLineNumbers, renumber } from '../../language/editing/line-numbers';
import { editingMessages } from '../../language/messages/editing';
import type { Document } from '../document';
import { type CommandResult, commandIds } from '../protocol';
import type { Workspace } from '../workspace';

export type Rewriting = CommandResult & { readonly edits: TextEdit[] };

/** Works out what one of `commandIds` would do to a document. `detail` is a diagnostic code, or `{ start, step }`. */
export function rewrite(workspace: Workspace, document: Document, command: string, detail: unknown): Rewriting {
  const { uri, locale, analysis, file: { text } } = document;
  const refused = ({ line, reason }: Refusal): Rewriting => ({ edits: [], message: editingMessages.refused(line, reason)[locale], isWarning: true });
  const outcome = (edits: Edit[] | Refusal): Rewriting => (Array.isArray(edits) ? { edits: document.editTowards(applyEdits(text, edits)) } : refused(edits));
  const [start, step] = ['start', 'step'].map((name) => {
    const value = (detail as Record<string, unknown> | null | undefined)?.[name];
    return Number.isSafeInteger(value) && Number(value) > 0 ? Number(value) : undefined;
  });
  switch (command) {
    case commandIds.renumber:
      return outcome(renumber(analysis, { start, step, justNumbered: analysis.lines.some(({ number }) => number) }));
    case commandIds.addLineNumbers:
      return outcome(renumber(analysis, { start, step }));
    case commandIds.removeLineNumbers:
      return outcome(removeLineNumbers(analysis));
    case commandIds.fixAll:
      return { edits: document.editTowards(fixAll(text, (next) => workspace.check(uri, next).analysis, ({ code }) => code === detail)) };
    case commandIds.convertToJis: {
      const conversion = convertToJis(text, (next, dialect) => workspace.check(uri, next, { dialect }).analysis);
      if ('reason' in conversion) return refused(conversion);
      const remaining = conversion.remaining.map(({ line, message }) => editingMessages.atLine(line, message)[locale]);
      const message = (remaining.length > 0 ? editingMessages.partlyConverted(remaining.length) : editingMessages.converted())[locale];
      return { edits: document.editTowards(conversion.text), message, isWarning: remaining.length > 0, remaining };
    }
    default:
      throw new ResponseError(ErrorCodes.InvalidParams, editingMessages.unknownCommand(command)[locale]);
  }
}
