import { exceptionDetails } from '../../language/messages/exception-details';
import { runnerMessages } from '../../language/messages/runner';
import type { Reply as HostReply } from '../host/host';
import { raise } from '../runtime/exception';
import type { Site } from '../runtime/site';
import type { InputRequest } from './data-file';
import { type DatumFaults, type Fault, Reader } from './reader';
import { parseReply, type Reply, rulesOf } from './reply';
import type { TerminalFile } from './terminal';

const faults: DatumFaults = { notNumber: 8103, overflow: 1007, tooLong: 1054 };
export const defaultPrompt = '? ';

/** What Decimal BASIC echoes before it asks again. */
const echoedFaults: Readonly<Record<number, string>> = {
  1007: 'overflow', 1054: 'overflow', 8002: 'too few data', 8003: 'extra data', 8102: 'syntax error', 8103: 'syntax error',
};

abstract class TerminalReader extends Reader {
  constructor(site: Site, protected readonly file: TerminalFile, protected readonly request: InputRequest) {
    super(site);
    this.elapsed = request.waited ?? 0;
    if (request.timeout !== undefined && request.timeout < 0) raise(8402, exceptionDetails.negativeTimeout(request.timeout));
  }

  /** Waits for the user, within what is left of the TIMEOUT. `undefined` if IF MISSING applies. */
  protected wait(read: (timeoutSeconds: number | undefined) => HostReply): string | undefined {
    const { clock } = this.site.run.host;
    const { timeout, recovers } = this.request;
    const start = clock.now();
    const reply = read(timeout === undefined ? undefined : Math.max(timeout - this.elapsed, 0));
    // The standard wants a positive time, even for a reply that was typed ahead.
    this.elapsed += Math.max(clock.now() - start, 1) / 1000;
    if (reply === 'timeout') raise(8401);
    if (reply !== 'end-of-input') return reply.text;
    if (!recovers) raise(7305, exceptionDetails.endOfInput());
    this.missing = true;
    return undefined;
  }
}

/** INPUT and LINE INPUT. */
export class ReplyReader extends TerminalReader {
  private reply: Reply | undefined;
  private next = 0;
  /** Where the current line's data began to be stored, and with what prompt it was asked for. */
  private lineStart: { item: number; element: number; prompt: string } | undefined;

  override finish(): boolean {
    if (this.restarting) return false;
    const { reply } = this;
    if (this.missing || !reply || (this.next === reply.data.length && reply.ending === 'complete')) return true;
    return this.request.flags.includes('SKIP REST') || this.reject({ code: this.next < reply.data.length || reply.ending === 'continued' ? 8003 : 8102 });
  }

  protected hasMore(): boolean {
    return !this.reply || this.next < this.reply.data.length || this.reply.ending !== 'complete';
  }

  protected fetch(isString: boolean, maxLength: number): boolean {
    const needsLine = !this.reply || (this.next === this.reply.data.length && (this.reply.ending === 'continued' || this.takesLines));
    if (needsLine && !this.readLine()) return false;
    const { data, ending } = this.reply as Reply;
    if (this.next === data.length) return this.reject({ code: ending === 'malformed' ? 8102 : 8002 });
    const datum = data[this.next++];
    // A number typed with the IME on is still that number.
    const fault = this.convert(isString ? datum : { ...datum, text: datum.text.normalize('NFKC') }, isString, maxLength, faults);
    return fault ? this.reject(fault) : true;
  }

  private get takesLines(): boolean {
    return this.request.verb === 'line-input';
  }

  private readLine(): boolean {
    const { site, file } = this;
    const { dialect, host } = site.run;
    const prompt = this.reply ? defaultPrompt : this.lineStart?.prompt ?? this.request.prompt ?? defaultPrompt;
    const wasPrompted = !this.lineStart && this.request.waited !== undefined;
    this.lineStart = { item: this.item, element: this.element, prompt };
    const isShown = file.echo || dialect.conventions === 'standard' || this.request.prompt !== undefined;
    if (isShown && !wasPrompted) file.printer.write(prompt);
    const aside = isShown ? undefined : runnerMessages.awaitingReply();
    const line = this.wait((timeoutSeconds) => host.terminal.readLine({ timeoutSeconds, echo: file.echo, aside }));
    if (line === undefined) return false;
    if (file.echo) file.printer.column = 0;
    else if (isShown) file.printer.endOpenLine();
    this.reply = this.takesLines ? { data: [{ text: line, quoted: true }], ending: 'complete' } : parseReply(this.withAsciiCommas(line), rulesOf(dialect));
    this.next = 0;
    const fault = dialect.checksWholeReply ? this.checkWhole(this.reply) : undefined;
    return fault ? this.reject(fault) : true;
  }

  /** Between numbers, the commas of an IME can be nothing but separators. */
  private withAsciiCommas(line: string): string {
    return this.request.types.includes('string') ? line : line.replace(/[，、]/g, ',').replace(/[ー−]/g, '-').replaceAll('。', '.');
  }

  private checkWhole({ data, ending }: Reply): Fault | undefined {
    const { types } = this.request;
    if (ending === 'malformed') return { code: 8102 };
    if (data.length !== types.length) return { code: data.length < types.length ? 8002 : 8003 };
    return data.map((datum, index) => this.convert(datum, types[index] === 'string', Infinity, faults)).find(Boolean);
  }

  /** Complains of the current line, and goes back to ask for it again. */
  private reject({ code, detail }: Fault): false {
    const { site, file, lineStart } = this;
    site.complain(code, detail);
    if (site.run.dialect.conventions !== 'standard' && file.echo) {
      file.printer.write(echoedFaults[code]);
      file.printer.newLine();
    }
    this.item = lineStart?.item ?? 0;
    this.element = lineStart?.element ?? 0;
    this.reply = undefined;
    this.restarting = true;
    return false;
  }
}

/** CHARACTER INPUT. */
export class KeyReader extends TerminalReader {
  protected hasMore(): boolean {
    return true;
  }

  protected fetch(_isString: boolean, maxLength: number): boolean {
    const { file, request: { flags, prompt, waited } } = this;
    const { terminal } = this.site.run.host;
    if (flags.includes('CLEAR')) terminal.clearPending();
    if (prompt !== undefined && waited === undefined) file.printer.write(prompt);
    const typed = flags.includes('NOWAIT') ? terminal.readCharacter({ timeoutSeconds: 0 }) : undefined;
    if (typeof typed === 'string') return false;
    const text = typed?.text ?? this.wait((timeoutSeconds) => terminal.readCharacter({ timeoutSeconds }));
    if (text === undefined) return false;
    const fault = this.convert({ text, quoted: true }, true, maxLength, faults);
    if (fault) this.site.complain(fault.code, fault.detail);
    return !fault;
  }
}
