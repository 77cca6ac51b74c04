// The build writes this out as JSON. The built-ins come from the catalogue.
import { entries } from '../language/catalogue/catalogue';

const nameCharacter = '[\\p{L}\\p{N}_]';
const name = `[\\p{L}]${nameCharacter}*\\$?`;
const wordStart = `(?<!${nameCharacter})`;
const wordEnd = `(?!${nameCharacter}|\\$)`;
const blank = '[\\s\\x{3000}]';

/** Longest first, so that SET LINE COLOR is not cut short. */
function anyOf(phrases: readonly string[]): string {
  const patterns = [...new Set(phrases)]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace('$', '\\$').replaceAll(' ', '\\s+'));
  return `${wordStart}(?i:${patterns.join('|')})${wordEnd}`;
}

const listed = (text: string): string[] => text.split(/,\s*/);
const procedureKinds = listed('SUB, FUNCTION, PICTURE, HANDLER, MODULE, PARACT');

const control = [
  ...listed(
    'IF, ELSEIF, END IF, FOR, NEXT, DO, LOOP, SELECT CASE, SELECT, CASE, CASE ELSE, END SELECT, GOTO, GO TO, GOSUB, GO SUB, RETURN',
  ),
  ...listed(
    'ON, STOP, END, EXIT DO, EXIT FOR, WHEN EXCEPTION IN, WHEN EXCEPTION USE, USE, END WHEN, RETRY, CONTINUE, CAUSE EXCEPTION',
  ),
  ...listed('CALL, DRAW, CHAIN, SEIZE, END SEIZE, EXIT SEIZE, SELECT ON PORT, CASE SEND, CASE RECEIVE, CASE EVENT, CASE TIMEOUT'),
  ...procedureKinds.flatMap((kind) => [`END ${kind}`, `EXIT ${kind}`]),
];
const declarations = listed('LET, DIM, LOCAL, DECLARE, OPTION, PUBLIC, SHARE, MODULE OPTION, MERGE');
const statements = entries.flatMap((entry) => (entry.kind === 'statement' ? [entry.name, ...entry.aliases ?? []] : []))
  .filter((phrase) => !phrase.startsWith('DRAW '));
const pictures = entries.flatMap(({ name: phrase }) => (phrase.startsWith('DRAW ') ? phrase.slice('DRAW '.length) : []));
const functions = entries.filter((entry) => entry.kind === 'function');
const constants = functions.filter(({ forms }) => forms.some(({ parameters }) => parameters.every(({ optional }) => optional)));
const clauses =
  listed(`TO, STEP, WHILE, UNTIL, IS, WITH, AT, IN, USING, PROMPT, TIMEOUT, ELAPSED, NOWAIT, LIMIT, RANGE, STATUS, NAME, ACCESS,
  ORGANIZATION, RECTYPE, RECSIZE, IF MISSING, IF THERE, SKIP REST, FROM, OF, URGENCY, GOTO, GO TO, GOSUB, GO SUB`);
const declarationWords = [
  ...procedureKinds,
  ...listed(`EXTERNAL, DEF, NUMERIC, STRING, CHANNEL, ARITHMETIC, DECIMAL, DECIMAL_HIGH, NATIVE, COMPLEX, RATIONAL, FIXED, ANGLE, DEGREES,
    RADIANS, BASE, COLLATE, STANDARD, CHARACTER, BYTE, MULTIBYTE, KANJI, UTF8`),
];

const scope = (kind: string): string => `${kind}.fullbasic`;
const token = (kind: string, match: string): object => ({ name: scope(kind), match });
const captures = (...kinds: string[]): object => Object.fromEntries(kinds.map((kind, index) => [index + 1, { name: scope(kind) }]));
const include = (rule: string): object => ({ include: `#${rule}` });

/** Few words are reserved, so most are keywords only where a statement starts, and not when they are being assigned to. */
const notAssigned = '(?!\\s*=)';
const statementStart = [
  { match: `\\G(${anyOf(['REM'])}.*)`, captures: captures('comment.line.remark') },
  { match: `\\G(${anyOf(['IMAGE'])})\\s*:(.*)`, captures: captures('keyword.other', 'string.unquoted.image') },
  {
    begin: `\\G(${anyOf(['DATA'])})${notAssigned}`,
    beginCaptures: captures('keyword.other'),
    end: '$',
    patterns: [include('string'), token('comment.line', '!.*'), token('string.unquoted', '[^\\s,"!&][^,"!&]*')],
  },
  {
    begin: `\\G(${anyOf(['DECLARE', 'OPTION', 'PUBLIC', 'SHARE', 'MODULE OPTION'])})${notAssigned}`,
    beginCaptures: captures('storage.type'),
    end: '$',
    patterns: [token('storage.modifier', anyOf(declarationWords)), include('expression')],
  },
  {
    match: `\\G((?:${anyOf(['EXTERNAL'])}\\s+)?${anyOf([...procedureKinds, 'DEF', 'PROGRAM'])})${blank}+(${name})`,
    captures: captures('storage.type', 'entity.name.function'),
  },
  { match: `\\G(${anyOf(['DRAW'])})\\s+(${anyOf(pictures)})`, captures: captures('keyword.control', 'support.function') },
  { match: `\\G(${anyOf(['CALL', 'DRAW'])})${blank}+(${name})`, captures: captures('keyword.control', 'entity.name.function') },
  { match: `\\G(${anyOf(['LET'])})${blank}+(${name})`, captures: captures('storage.type', 'variable.other') },
  { match: `\\G(${anyOf(['SET DRAW MODE'])})\\s+(\\w+)`, captures: captures('keyword.other', 'constant.language') },
  token('keyword.control', `\\G(?>${anyOf(control)})${notAssigned}`),
  token('storage.type', `\\G${anyOf(declarations)}${notAssigned}`),
  token('keyword.other', `\\G${anyOf([...statements, 'PLOT', 'MAT', 'SET', 'ASK'])}${notAssigned}`),
];

export const textMateGrammar = {
  name: 'Full BASIC',
  scopeName: 'source.fullbasic',
  patterns: [
    {
      begin: `^${blank}*(?:(\\d+)${blank}*)?(?=[^\\s&])`,
      beginCaptures: captures('constant.numeric.line-number'),
      end: '$',
      patterns: [include('statement')],
    },
    include('expression'),
  ],
  repository: {
    statement: {
      patterns: [
        ...statementStart,
        {
          begin: `(${anyOf(['THEN', 'ELSE'])})${blank}*`,
          beginCaptures: captures('keyword.control'),
          end: '$',
          patterns: [include('statement')],
        },
        include('expression'),
      ],
    },
    string: {
      name: scope('string.quoted.double'),
      begin: '"',
      end: '"(?!")|$',
      patterns: [token('constant.character.escape', '""')],
    },
    expression: {
      patterns: [
        include('string'),
        token('comment.line', "[!'].*"),
        token('keyword.operator.word', anyOf(['AND', 'OR', 'NOT'])),
        token('keyword.control', `${anyOf(clauses)}(?!\\s*[=,;)*/^]|\\s*$)`),
        token('support.function', `${anyOf(functions.map((entry) => entry.name))}(?=\\s*\\()`),
        token('support.constant', anyOf(constants.map((entry) => entry.name))),
        token('variable.other', name),
        token('constant.numeric', '(?:\\d+\\.?\\d*|\\.\\d+)(?:[Ee][-+]?\\d+)?'),
        token('keyword.operator', '[-+*/^=<>&#]'),
      ],
    },
  },
};
