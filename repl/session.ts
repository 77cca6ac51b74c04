import { readLibrary } from '../disk/source-file';
import type { Host } from '../interpreter/host/host';
import type { Outcome } from '../interpreter/runtime/outcome';
import { type Analysis, type AnalysisOptions, analyze } from '../language/analyze';
import { findSimilar } from '../language/checker/similar';
import type { Diagnostic } from '../language/diagnostic';
import { type DialectName, dialects, lineNumberLimit } from '../language/dialect';
import { replMessages } from '../language/messages/repl';
import { runnerMessages } from '../language/messages/runner';
import { type Block, firstLineOf, isStructure } from '../language/syntax/blocks';
import type { LineParser } from '../language/syntax/line-parser';
import { quoteDiagnostics } from '../runner/reports';
import { commandNames, type EditingCommand, parseCommand, Refused } from './commands';
import { type Console, departure, interruption } from './console';
import { type Declaration, declarationsOf, surround } from './declarations';
import { Editor, type EditorState } from './editor';
import { Workspace } from './workspace';

export interface SessionOptions extends Pick<AnalysisOptions, 'dialect' | 'arithmetic'> {
  readonly seed?: number;
  readonly restored?: EditorState;
  /** Called before anything runs, since that may end in the worker's death, and with nothing afterwards. */
  backUp(state: EditorState | undefined): void;
}

const prompts = { command: '> ', continuation: '. ' };
const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
/** The strict dialects are for programs; at the prompt one may use all that there is. */
const stopsStatement = ({ ruleClass }: Diagnostic): boolean => dialects.decimal.severities[ruleClass] === 'error';

/** Reads what is typed, and decides whether it is a line of the program, a command or a statement to run at once. */
export class Session {
  private readonly editor: Editor;
  private workspace: Workspace;
  /** What the last RUN and the statements since have declared. */
  private declarations: readonly Declaration[] = [];
  private dialect: DialectName | undefined;
  private arithmetic: string | undefined;
  private hasLeft = false;

  constructor(private readonly parser: LineParser, private readonly host: Host, private readonly user: Console, private readonly options: SessionOptions) {
    this.editor = new Editor(user, (text, file) => this.check(text, file), options.restored);
    this.workspace = new Workspace(host, options.seed, () => user.poll());
  }

  /** Says whether the file could be loaded. */
  load(file: string): boolean {
    return this.attempt(() => this.editor.load(file));
  }

  converse(): void {
    if (this.user.interactive && !this.options.restored) this.attempt(() => this.user.tell(replMessages.greeting()));
    while (!this.hasLeft) {
      this.attempt(() => {
        const text = this.read();
        if (text === undefined) this.hasLeft = true;
        else this.obey(text);
      });
    }
    this.workspace.closeFiles();
  }

  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (error instanceof Refused) this.attempt(() => this.user.tell(error.reason));
      else if (error === departure) this.attempt(() => this.execute({ name: 'BYE' }));
      // A fault of ours must not cost the user the program.
      else if (error !== interruption) this.attempt(() => this.user.tell(runnerMessages.internalError(String(error))));
      return false;
    }
  }

  /** A logical line, with the physical lines that continue it. */
  private read(prompt = prompts.command): string | undefined {
    let text = this.user.ask(prompt);
    while (text !== undefined && /&\s*(![^\n]*)?$/.test(text) && this.isBroken(text)) {
      const more = this.user.ask(prompts.continuation);
      if (more === undefined || more.trim() === '') break;
      text += `\n${/^\s*&/.test(more) ? '' : '& '}${more}`;
    }
    return text;
  }

  private obey(text: string): void {
    const [, digits, rest] = /^\s*([0-9０-９]+)(.*)$/s.exec(text) ?? [];
    if (digits !== undefined) return this.enterLine(Number(digits.normalize('NFKC')), rest.replace(/^\u3000/, ' '));
    const command = parseCommand(text, this.editor.numbers);
    if (command) this.execute(command);
    else if (text.trim() !== '') this.runStatement(text);
  }

  private enterLine(number: number, rest: string): void {
    if (/^\s*[-+*/^.]/.test(rest.normalize('NFKC'))) throw new Refused(replMessages.usePrint(`${number}${rest}`));
    const limit = lineNumberLimit(dialects[this.options.dialect ?? 'decimal']);
    if (number < 1 || number > limit) throw new Refused(replMessages.badLineNumber(limit));
    if (rest.trim() === '') return this.editor.delete([{ from: number, to: number }]);
    const text = `${number}${/^\s/.test(rest) ? '' : ' '}${rest}`;
    this.editor.enter(number, text);
    // Anything else may be put right by the lines that are still to come.
    if (this.isBroken(text)) this.explainBroken(text);
  }

  private isBroken(line: string): boolean {
    return this.parser.parse([line])[0].statement?.kind === 'broken';
  }

  private explainBroken(line: string): void {
    this.accepts(this.check(`${line}\nEND`, ''), (diagnostic) => stopsStatement(diagnostic) && diagnostic.span.start <= line.length);
  }

  private execute(command: EditingCommand): void {
    const { editor } = this;
    switch (command.name) {
      case 'LIST': return editor.list(command.segments);
      case 'DELETE': return editor.delete(command.segments);
      case 'EXTRACT': return editor.extract(command.segments);
      case 'RENUMBER': return editor.renumber(command);
      case 'SAVE': return editor.save(command.file);
      case 'RUN': return this.runProgram();
      case 'HELP': return this.user.tell(replMessages.help());
      case 'BYE':
        this.hasLeft = editor.mayDiscard();
        return;
      case 'LOAD':
      case 'NEW':
        if (!editor.mayDiscard()) return;
        if (command.name === 'LOAD') editor.load(command.file as string);
        else editor.clear();
        return this.startAfresh();
    }
  }

  private startAfresh(): void {
    this.workspace.closeFiles();
    this.workspace = new Workspace(this.host, this.options.seed, () => this.user.poll());
    [this.declarations, this.dialect, this.arithmetic] = [[], undefined, undefined];
  }

  private runProgram(): void {
    const analysis = this.editor.analysis();
    if (!this.accepts(analysis, isError)) return;
    this.startAfresh();
    this.declarations = declarationsOf(analysis.outline);
    this.dialect = analysis.dialect.name;
    this.arithmetic = analysis.program.main.unit.options.arithmetic;
    try {
      this.supervise(() => this.workspace.run(analysis.program));
    } finally {
      this.workspace.closeFiles();
    }
  }

  private runStatement(firstLine: string): void {
    const block = this.readBlock(firstLine);
    if (!block) return;
    const { text, declarations, renewed, ...span } = surround(block, this.declarations);
    const analysis = this.check(text, this.editor.state.file, this.dialect);
    const meant = firstLineOf(block).statement?.kind === 'broken' && findSimilar(firstLine.trim().split(/\s/)[0].toUpperCase(), commandNames);
    if (meant && !/[=(]/.test(firstLine)) throw new Refused(replMessages.similarCommand(meant));
    if (!this.accepts(analysis, stopsStatement)) return;
    this.declarations = declarations;
    for (const key of renewed) this.workspace.forget(key);
    const { arithmetic } = analysis.program.main.unit.options;
    if (arithmetic !== this.arithmetic && this.workspace.forgetNumbers()) this.user.tell(replMessages.numbersForgotten());
    this.arithmetic = arithmetic;
    this.supervise(() => this.workspace.runPart(analysis.program, span));
  }

  /** Reads on to the line that closes what the first has opened. Gives nothing if there is nothing to run. */
  private readBlock(firstLine: string): Block | undefined {
    for (let text = firstLine; ;) {
      const analysis = this.check(text, '');
      const { outline: { main, rest }, lines } = analysis;
      const last = lines[lines.length - 1];
      const mention = last.tokens.find(({ kind }) => kind === 'line-number');
      if (mention) throw new Refused(replMessages.lineNumberInStatement());
      const [block] = [...main, ...rest];
      // Such as a NEXT with no FOR.
      if (!block) this.accepts(analysis, stopsStatement);
      if (!block || !isStructure(block) || block.closing) return block;
      if (last.statement?.kind === 'broken') {
        // The line can be typed again, without the block being lost.
        this.explainBroken(last.text);
        if (lines.length === 1) return undefined;
        text = text.slice(0, last.offset - 1);
      }
      const next = this.read(prompts.continuation);
      if (next === undefined) return block;
      text += `\n${next}`;
    }
  }

  private supervise(run: () => Outcome): void {
    this.options.backUp(this.editor.state);
    try {
      const outcome = run();
      if (outcome.kind === 'exception') this.user.showException(outcome.report);
    } catch (error) {
      throw error === interruption || error === departure ? new Refused(runnerMessages.stopped()) : error;
    } finally {
      this.options.backUp(undefined);
      // An array that was too large to make would fail again before every statement.
      this.declarations = this.declarations.filter(({ key = '', place }) => place !== 'storage' || this.workspace.holds(key));
    }
  }

  /** Shows the diagnostics that stand in the way, and says whether there are none. */
  private accepts({ diagnostics, sources }: Analysis, standsInTheWay: (diagnostic: Diagnostic) => boolean): boolean {
    const errors = diagnostics.filter(standsInTheWay);
    if (errors.length > 0) this.user.showDiagnostics(quoteDiagnostics(errors, sources));
    return errors.length === 0;
  }

  /** The text has no path, so that messages quote its lines and do not name a place in a file that may not exist. */
  private check(text: string, file: string, dialect = this.options.dialect): Analysis {
    const { arithmetic } = this.options;
    return analyze(this.parser, { path: '', text }, { dialect, arithmetic, readLibrary: (name, from) => readLibrary(name, from || file) });
  }
}
