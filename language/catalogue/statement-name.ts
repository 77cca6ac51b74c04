import type { Statement } from '../syntax/tree';

const byKind: Partial<Record<Statement['kind'], string>> = {
  remark: 'REM', 'if-line': 'IF', elseif: 'IF', else: 'IF', select: 'SELECT CASE', case: 'SELECT CASE', next: 'FOR', loop: 'DO',
  when: 'WHEN EXCEPTION', use: 'WHEN EXCEPTION', 'port-select': 'SELECT ON PORT', 'port-case': 'SELECT ON PORT',
  structure: 'DECLARE STRUCTURE',
};
const byClosing: Readonly<Record<string, string>> = { '': 'END', SELECT: 'SELECT CASE', WHEN: 'WHEN EXCEPTION' };
const byCommand: Readonly<Record<string, string>> = {
  '?': 'PRINT', PLOT: 'PLOT LINES', 'DEBUG ON': 'DEBUG', 'DEBUG OFF': 'DEBUG', 'TRACE ON': 'TRACE', 'TRACE ON TO': 'TRACE',
  'TRACE OFF': 'TRACE', PUT: 'PUT TO', SEND: 'SEND TO', OUT: 'OUT TO', GET: 'GET FROM', RECEIVE: 'RECEIVE FROM', IN: 'IN FROM',
};

/** The name under which the catalogue has a statement. The later lines of a block go by its first. */
export function statementName(statement: Statement): string {
  switch (statement.kind) {
    case 'command':
      return byCommand[statement.name] ?? statement.name;
    case 'jump':
      return statement.gosub ? 'GOSUB' : 'GOTO';
    case 'exit':
      return `EXIT ${statement.what}`;
    case 'end':
      return byClosing[statement.what] ?? statement.what;
    case 'procedure':
      return statement.type;
    case 'declare':
      return statement.keywords.split(' ')[0];
    case 'port':
      return `DECLARE ${statement.binding === undefined ? statement.keyword : 'PROCESS'}`;
    default:
      return byKind[statement.kind] ?? statement.kind.toUpperCase();
  }
}
