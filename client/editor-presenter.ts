import path from 'node:path';
import * as vscode from 'vscode';
import { paceOutput, type Presenter, type PresenterContext, type Transcript } from '../debug-adapter/presenter';
import { isArithmeticName, isDialectName } from '../language/dialect';
import { clientMessages } from '../language/messages/client';
import { permissions } from '../language/messages/system';
import { limitRanges } from '../runner/memory-limit';
import type { ProgramRun } from '../runner/program-run';
import type { Dialog, Ending, InputWish, RunEvent } from '../runner/protocol';
import { formatEnding, formatEvent } from '../runner/reports';
import { showDialog } from './dialogs';
import { languageId, reveal, unsavedBuffers, uriOfPath } from './documents';
import { Drawing } from './graphics/drawing';
import type { GraphicsPanels } from './graphics/panels';
import { ProgramTerminal } from './terminal';

/** Shows a run in VS Code: its text in a terminal, and its picture in a panel. */
export class EditorPresenter implements Presenter {
  readonly options: Presenter['options'];
  private terminal!: ProgramTerminal;
  private drawing!: Drawing;
  private readonly startTime = performance.now();
  private firstError: { file: string; line: number; column: number } | undefined;

  constructor(private readonly context: PresenterContext, private readonly panels: GraphicsPanels) {
    const settings = vscode.workspace.getConfiguration(languageId, uriOfPath(context.path));
    const [dialect, arithmetic] = [settings.get('dialect'), settings.get('arithmetic')];
    const limit = (name: keyof typeof limitRanges): number | undefined => {
      const [least, most] = limitRanges[name];
      const value = settings.get(`limits.${name}`);
      return typeof value === 'number' ? Math.min(Math.max(value, least), most) : undefined;
    };
    this.options = {
      interactive: true,
      pictureUses: { watched: true, vectors: true },
      asks: 'in-dialogs',
      policies: Object.fromEntries(permissions.map((permission) => [permission, settings.get(`allow.${permission}`)])),
      memoryMb: limit('memory'),
      stackMb: limit('stack'),
      buffers: unsavedBuffers(),
      defaultDialect: isDialectName(dialect) ? dialect : undefined,
      arithmetic: isArithmeticName(arithmetic) ? arithmetic : undefined,
    };
  }

  private get name(): string {
    return path.basename(uriOfPath(this.context.path).path);
  }

  started(run: ProgramRun): void {
    this.terminal = ProgramTerminal.for(run, this.name);
    this.drawing = new Drawing(run, this.context.path, (text) => this.terminal.type(text));
  }

  async output(text: string): Promise<void> {
    await this.terminal.print(text);
    await paceOutput(text);
  }

  event(event: RunEvent): void {
    this.terminal.tell(this.shorten(formatEvent(event, this.context.locale)), event.kind === 'notice' ? 'note' : 'error');
    if (event.kind === 'diagnostics') this.firstError ??= event.diagnostics.find(({ severity }) => severity === 'error');
    if (event.kind === 'input') this.grant(event.wish);
    if (event.kind === 'panel') this.drawing.hear(event.request);
    const forInput = event.kind === 'panel' && event.request.kind !== 'slider';
    if (event.kind === 'panel' || event.kind === 'picture') this.panels.show(this.drawing, { forInput });
  }

  dialog(dialog: Dialog): Promise<string | undefined> {
    return showDialog(dialog, this.name);
  }

  paused(isPaused: boolean): void {
    this.drawing.setPaused(isPaused);
  }

  rewound(transcript: Transcript): void {
    // Withdraws any question that the undone part of the run was asking.
    this.drawing.give({ kind: 'answer', answer: 'finished' });
    this.terminal.clear();
    for (const piece of transcript) {
      if (typeof piece === 'string') void this.terminal.print(piece);
      else this.event({ kind: 'report', report: piece });
    }
  }

  reply(text: string): void {
    this.terminal.type(`${text}\r`);
  }

  ended(ending: Ending): void {
    const { locale } = this.context;
    this.drawing.end(ending.kind === 'stopped');
    if (ending.kind === 'ended') {
      const seconds = ((performance.now() - this.startTime) / 1000).toFixed(2);
      return this.terminal.release(clientMessages.finished(seconds)[locale], 'note', !this.drawing.run.picture);
    }
    const lastWords =
      ending.kind === 'rejected' ? clientMessages.notStarted()[locale] : formatEnding(ending, this.context.path, locale);
    this.terminal.release(this.shorten(lastWords), ending.kind === 'stopped' ? 'note' : 'error', ending.kind !== 'stopped');
    const fault = ending.kind === 'exception' ? ending.report.stack[0] : ending.kind === 'rejected' ? this.firstError : undefined;
    if (fault) reveal(fault.file, fault.line, fault.column).catch(() => undefined);
  }

  private grant(wish: InputWish): void {
    const wantsKeys = wish.kind === 'key' || wish.kind === 'poll';
    this.drawing.setTakesText(wantsKeys);
    // A game that draws can be played in its panel, so the focus is left there.
    this.terminal.grant(wish, wish.kind === 'line' || (wantsKeys && !this.panels.hasFocus(this.drawing)));
  }

  /** Paths from the workspace folder are easier to read, and the terminal still makes links of them. */
  private shorten(message: string): string {
    const uri = uriOfPath(this.context.path);
    if (uri.scheme === 'untitled') return message.replaceAll(this.context.path, uri.path);
    const folder = vscode.workspace.getWorkspaceFolder(uri);
    return folder && folder.uri.path !== '/' ? message.replaceAll(folder.uri.fsPath + path.sep, '') : message;
  }
}
