import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import type { Dialog, ExternalCommand, System } from '../interpreter/host/system';
import { permissions, systemMessages } from '../language/messages/system';
import type { Text } from '../language/messages/text';
import { Consent, type ConsentQuestion, type Verdict } from './consent';
import { DiskFiles } from './disk-files';
import type { Mailbox } from './mailbox';
import type { Request, RunOptions } from './protocol';
import type { WorkerTerminal } from './worker-terminal';
import { WriteGuard } from './write-guard';

/** What a program asks of the machine, as its worker sees it. Dialogs and processes are the other thread's. */
export class WorkerSystem implements System {
  readonly files: DiskFiles;
  private readonly consent: Consent;
  private readonly guard: WriteGuard;
  private requests = 0;

  /**
   * @param folders The program's own. Relative names start from the first.
   * @param runBasic Runs a BASIC program to its end, or says why it cannot.
   */
  constructor(
    private readonly options: RunOptions,
    private readonly folders: readonly string[],
    private readonly mailbox: Mailbox,
    private readonly terminal: WorkerTerminal,
    private readonly runBasic: (name: string, args: readonly string[]) => Text | undefined,
  ) {
    const allowed = permissions.filter((permission) => process.env.FULLBASIC_ALLOW?.split(/[\s,]+/).includes(permission));
    const policies = { ...Object.fromEntries(allowed.map((permission) => [permission, 'always'])), ...options.policies };
    this.consent = new Consent(policies, (question) => this.askForConsent(question));
    // An untitled program in an empty window starts from the home folder, which does not make all of that its own.
    const isHomeless = options.asks === 'in-dialogs' && !existsSync(options.path);
    this.guard = new WriteGuard(folders.filter((folder) => !isHomeless || folder !== homedir()), this.consent);
    this.files = new DiskFiles(folders[0], this.guard);
    for (const argument of options.args ?? []) this.entrust(argument);
  }

  dialog(dialog: Dialog): string | undefined {
    return this.options.asks === 'in-dialogs' ? this.request<string>({ kind: 'dialog', dialog }) : undefined;
  }

  entrust(name: string): void {
    this.guard.entrust(this.files.resolve(name));
  }

  execute({ name, args, waits }: ExternalCommand): Text | undefined {
    const found = this.files.resolve(name);
    const file = existsSync(found) ? found : name;
    const words = [file, ...args].map((word) => (/^[^\s"]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`));
    if (!this.consent.isGiven('execute', words.join(' '))) return systemMessages.noConsentToExecute();
    if (/\.bas$/i.test(name)) return this.runBasic(name, args);
    // Decimal BASIC's own executable takes its switches, a program and that program's arguments.
    const program = /(^|[\\/¥])basic\.exe$/i.test(name) ? args.findIndex((word) => /\.bas$/i.test(word)) : -1;
    if (program >= 0) return this.runBasic(args[program], args.slice(program + 1));
    return this.request<Text | undefined>({ kind: 'launch', launch: { file, args, waits, directory: this.files.directory() } });
  }

  environmentVariable(name: string): string {
    return Object.hasOwn(process.env, name) ? process.env[name] ?? '' : '';
  }

  startDirectory(): string {
    return this.folders.at(-1) as string;
  }

  private askForConsent(question: ConsentQuestion): Verdict {
    const { asks } = this.options;
    if (asks === undefined) return 'refuse';
    if (asks === 'in-dialogs') return this.request<Verdict>({ kind: 'dialog', dialog: question });
    const reply = this.terminal.askAside(systemMessages.typedConsent(question.wish, question.subject)).normalize('NFKC').trim();
    return /^(y|yes|はい)$/i.test(reply) ? 'allow' : /^(a|all)$/i.test(reply) ? 'allow-all' : 'refuse';
  }

  /** The debugger may go back while a dialog is open, so an answer says which request it is for. */
  private request<Answer>(request: Request): Answer {
    const id = ++this.requests;
    let answered: { readonly answer: unknown } | undefined;
    this.mailbox.on('answer', (command) => void (command.id === id && (answered = command)));
    this.mailbox.post({ ...request, id });
    this.mailbox.waitUntil(() => answered !== undefined);
    return answered?.answer as Answer;
  }
}
