import type { Condition, Expression } from '../../language/program/expressions';
import type { Arm, DoLoop, ForLoop, SelectBlock, Statement, WhenBlock } from '../../language/program/statements';
import type { Span } from '../../language/source/span';
import type { Code } from './arithmetic/numeric-code';
import { conditionCode, valueCode } from './expressions';
import { type Fragment, js, Mark } from './flow/flow';
import type { FunctionCode } from './function-code';
import { Guard, type HandlerCode } from './handlers';
import { storeCode } from './places';
import { addPortSelect, addSeize, turnCode } from './real-time';
import { assignmentCode, statementCode } from './statements';

/** Lowers statements, structured or not, to steps and jumps. */
export function addStatements(code: FunctionCode, statements: readonly Statement[]): void {
  for (const statement of statements) {
    switch (statement.kind) {
      case 'label':
        code.flow.place(code.markOf(statement.label));
        break;
      case 'if':
        addArms(code, statement.arms, new Mark(), () => addStatements(code, statement.otherwise));
        break;
      case 'select':
        addSelect(code, statement);
        break;
      case 'for':
        addFor(code, statement);
        break;
      case 'do':
        addDo(code, statement);
        break;
      case 'when':
        addWhen(code, statement);
        break;
      case 'seize':
        addSeize(code, statement);
        break;
      case 'port-select':
        addPortSelect(code, statement);
        break;
      default: {
        const after = code.afterLine = new Mark();
        addLine(code, statement.span, after, () => statementCode(code, statement));
        code.flow.place(after);
      }
    }
  }
}

/** Adds a line where the debugger can stop. CONTINUE after an exception in it goes to `onward`. */
export function addLine(code: FunctionCode, span: Span, onward: Mark, build: () => Fragment): void {
  code.enter(span);
  const { siteIndex: site, program } = code;
  const turn = turnCode(code);
  const stop = program.debug ? `frame.site = ${site}; ${turn}if (--hooks.fuel < 0 || marks[${site}] !== 0) hooks.reached(); ` : turn;
  const tracer = code.tracer();
  const trace = tracer ? `${tracer}.reached(${code.site()}); ` : '';
  addStep(code, onward, `${stop}${trace}`, build());
}

/** Adds a further step of the current line. */
function addStep(code: FunctionCode, onward: Mark, hooks: string, fragment: Fragment): void {
  const again = new Mark();
  code.flow.place(again);
  code.flow.add(js`at = ${String(code.siteIndex)}; ${hooks}${code.guard ? code.guard.protect(code, fragment, again, onward) : fragment}`);
}

function unless(code: FunctionCode, condition: Condition | undefined, mark: Mark): Fragment {
  return condition ? js`if (!(${conditionCode(code, condition)})) ${mark}` : '';
}

function addArms(code: FunctionCode, arms: readonly Arm[], end: Mark, addOtherwise: () => void): void {
  for (const { span, condition, body } of arms) {
    const next = new Mark();
    addLine(code, span, end, () => unless(code, condition, next));
    addStatements(code, body);
    code.flow.add(end);
    code.flow.place(next);
  }
  addOtherwise();
  code.flow.place(end);
}

function addSelect(code: FunctionCode, { span, selector, value, arms, otherwise }: SelectBlock): void {
  const end = new Mark();
  const start = new Mark();
  code.flow.place(start);
  addLine(code, span, end, () => storeCode(code, { kind: 'variable', variable: selector }, valueCode(code, value, 'stored')));
  const site = code.siteIndex;
  addArms(code, arms, end, () => {
    if (otherwise) return addStatements(code, otherwise);
    // The exception belongs to the SELECT line, and RETRY starts there again.
    code.siteIndex = site;
    const raise = `${code.helper('noSuchCase')}(${code.site()}, ${code.read(selector)});`;
    code.flow.add(js`at = ${String(site)}; ${code.guard ? code.guard.protect(code, raise, start, end) : raise}`);
  });
}

function addFor(code: FunctionCode, loop: ForLoop): void {
  const [test, end] = [new Mark(), new Mark()];
  const counter: Expression = { kind: 'variable', variable: loop.variable };
  addLine(code, loop.span, end, () =>
    [...loop.setup.map((assignment) => assignmentCode(code, assignment)), storeCode(code, counter, code.numeric.stored(loop.from))]);
  code.flow.place(test);
  addStep(code, end, '', js`if (${finishedCode(code, loop, counter)}) ${end}`);
  addStatements(code, loop.body);
  addLine(code, loop.endSpan, end, () =>
    js`${storeCode(code, counter, code.numeric.stored({ kind: 'operation', operator: '+', left: counter, right: loop.step }))}${test}`);
  code.flow.place(end);
}

function finishedCode({ numeric }: FunctionCode, { limit, step }: ForLoop, counter: Expression): Code {
  const size = step.kind === 'negate' ? step.operand : step;
  if (size.kind === 'number') return Number(size.text) === 0 ? 'false' : numeric.compare(size === step ? '>' : '<', counter, limit);
  const zero: Expression = { kind: 'number', text: '0' };
  const [up, down] = [numeric.compare('>', step, zero), numeric.compare('<', step, zero)];
  return `${up} ? ${numeric.compare('>', counter, limit)} : ${down} && ${numeric.compare('<', counter, limit)}`;
}

function addDo(code: FunctionCode, { span, before, after, body, endSpan }: DoLoop): void {
  const [start, end] = [new Mark(), new Mark()];
  code.flow.place(start);
  addLine(code, span, end, () => unless(code, before, end));
  addStatements(code, body);
  addLine(code, endSpan, end, () => js`${unless(code, after, end)} ${start}`);
  code.flow.place(end);
}

function addWhen(code: FunctionCode, { handler, body }: WhenBlock): void {
  const { handlers } = code.owner;
  const outer = code.guard;
  const guard = code.guard = new Guard(handlers, handlers.compiled.get(handler) as HandlerCode, outer);
  addStatements(code, body);
  code.guard = outer;
  code.flow.add(code.markOf(guard.end));
  code.flow.place(guard.landing);
  code.flow.add(guard.dispatch(code));
  code.flow.place(code.markOf(guard.end));
}
