// A dialog of the editor where there is one, and else a question in the terminal.
import { exceptionDetails } from '../../language/messages/exception-details';
import { raise } from '../runtime/exception';
import type { Run } from '../runtime/site';
import { admit } from '../text/characters';
import { TerminalFile } from './terminal';

/** Asks on a line of its own. `undefined` at the end of the input. */
function ask(run: Run, question: string): string | undefined {
  const { printer } = run.state(TerminalFile);
  printer.endOpenLine();
  printer.write(question);
  const reply = run.host.terminal.readLine({ echo: true });
  if (typeof reply === 'string') return void printer.endOpenLine();
  printer.column = 0;
  return admit(reply.text);
}

export function pause(run: Run, text = 'PAUSE'): void {
  if (run.host.system.dialog({ kind: 'message', text }) === undefined) ask(run, `${text} [Enter] `);
}

export function confirm(run: Run, question: string): string {
  const answer = run.host.system.dialog({ kind: 'confirm', text: question });
  if (answer !== undefined) return answer;
  for (;;) {
    const reply = (ask(run, `${question} [y/n] `) ?? raise(7305, exceptionDetails.endOfInput())).normalize('NFKC').trim();
    if (/^(y|yes|はい)$/i.test(reply)) return 'YES';
    if (/^(n|no|いいえ)$/i.test(reply)) return 'NO';
  }
}

/** @param filter An extension, or captions and patterns such as `Text|*.txt;*.csv`. */
export function choosePath(run: Run, kind: 'file' | 'open' | 'save' | 'folder', filter = ''): string {
  const { system, files } = run.host;
  const extensions = filter.match(filter.includes('.') ? /(?<=\.)\w+/g : /\w+/g) ?? [];
  const chosen = system.dialog({ kind, directory: files.directory(), extensions: [...new Set(extensions)] })
    ?? ask(run, `${kind === 'folder' ? 'Directory' : 'File'}${filter ? ` (${filter})` : ''}? `)?.trim()
    ?? '';
  if (chosen !== '' && kind !== 'open') system.entrust(chosen);
  return admit(chosen);
}
