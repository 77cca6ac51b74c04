// The worker of `fullbasic repl`. The whole session is in it, so that commands and INPUT share one stream of input.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { findProgram } from '../disk/find-file';
import { loadParser } from '../disk/parser';
import { readSourceFile } from '../disk/source-file';
import type { Host } from '../interpreter/host/host';
import { replMessages } from '../language/messages/repl';
import type { Locale, Text } from '../language/messages/text';
import { createHost } from '../runner/create-host';
import { loadProgram } from '../runner/load-program';
import { Mailbox } from '../runner/mailbox';
import type { Ending, RunOptions, WorkerSetup } from '../runner/protocol';
import { formatDiagnostic } from '../runner/reports';
import { type Console, departure, interruption } from './console';
import type { EditorState } from './editor';
import { Session } from './session';

function createConsole(host: Host, mailbox: Mailbox, interactive: boolean): Console {
  const tell = (text: Text): void => mailbox.show({ kind: 'notice', text });
  function ask(prompt: string): string | undefined {
    host.terminal.write(prompt);
    const reply = host.terminal.readLine({ echo: true });
    if (typeof reply === 'string') host.terminal.write('\n');
    return typeof reply === 'string' ? undefined : reply.text;
  }
  return {
    interactive,
    ask,
    tell,
    confirm(question) {
      tell(question);
      return /^\s*(y|はい)/i.test(ask('y/n? ')?.normalize('NFKC') ?? 'n');
    },
    write: (text) => host.terminal.write(text),
    showDiagnostics(diagnostics) {
      const inLanguage = (locale: Locale): string => diagnostics.map((each) => formatDiagnostic(each, locale)).join('').trimEnd();
      tell({ en: inLanguage('en'), ja: inLanguage('ja') });
    },
    showException: (report) => host.report(report),
    poll: () => mailbox.poll(),
  };
}

function converse(session: Session, { path, backup }: RunOptions): Ending {
  if (path !== '' && backup === undefined) {
    const read = readSourceFile(findProgram(path, '') ?? path);
    if ('problem' in read) return { kind: 'unreadable', problem: replMessages.aboutFile(path, read.problem) };
    if (!session.load(path)) return { kind: 'rejected' };
  }
  session.converse();
  return { kind: 'ended' };
}

void loadParser().then((parser) => {
  const setup = workerData as WorkerSetup;
  const { options } = setup;
  const mailbox = new Mailbox(parentPort as MessagePort, setup.doorbell);
  const host = createHost(setup, mailbox, (path, _name, nested) => loadProgram(parser, { ...options, path, debug: !nested }));
  const user = createConsole(host, mailbox, options.interactive);
  mailbox.on('interrupt', ({ toLeave }) => {
    throw toLeave ? departure : interruption;
  });
  const restored = options.backup as EditorState | undefined;
  const session = new Session(parser, host, user, { ...options, restored, backUp: (backup) => mailbox.post({ kind: 'backup', backup }) });
  mailbox.post({ kind: 'ending', ending: converse(session, options) });
  process.exit();
});
