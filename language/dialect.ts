export const dialectNames = ['decimal', 'jis', 'minimal'] as const;
export type DialectName = (typeof dialectNames)[number];

/** Those that can be the default. FIXED cannot, because it needs a size. */
export const arithmeticNames = ['decimal', 'high', 'native', 'complex', 'rational'] as const;
export type ArithmeticName = (typeof arithmeticNames)[number] | 'fixed';

export type Severity = 'error' | 'warning' | 'hint';

/** What kind of rule a diagnostic stands for. The dialect decides how much that matters. */
export type RuleClass =
  | 'invalid' // wrong in every dialect
  | 'suspicious' // legal, but probably a mistake
  | 'beyond-jis' // Decimal BASIC allows it and the standard does not
  | 'jis-layout' // the same, but so common that a hint would be noise
  | 'minimal-habit' // Minimal BASIC and Decimal BASIC allow it, and Full BASIC does not
  | 'beyond-minimal'; // Full BASIC allows it and Minimal BASIC does not

/** What a dialect allows, and its choice wherever the standards leave one. */
export interface Dialect {
  readonly name: DialectName;
  readonly severities: Readonly<Record<RuleClass, Severity | undefined>>;
  readonly maxLineLength: number;
  readonly maxLineNumber: number;
  readonly maxRank: number;
  /** The greatest argument of CHR$. */
  readonly maxCharacterCode: number;
  readonly defaultBase: 0 | 1;
  /** The upper bound of an array that has no DIM, where that is allowed. */
  readonly implicitUpperBound: number | undefined;
  /** Whether a unit without OPTION ARITHMETIC takes the main program's. */
  readonly inheritsArithmetic: boolean;
  /** Whether overflow, division by zero and 0^negative are reported, and the run goes on with MAXNUM. */
  readonly recoversFromOverflow: boolean;
  /** Whether INPUT checks a whole reply before it stores any of it, and knows no `""` or trailing comma. */
  readonly checksWholeReply: boolean;
  readonly margin: number;
  readonly zoneWidth: number;
  /** Whose rules hold for zones, margins, MAT PRINT, PRINT USING and EXTEXT$, where the two differ. */
  readonly conventions: 'standard' | 'decimal-basic';
}

const jis: Dialect = {
  name: 'jis',
  severities: {
    invalid: 'error',
    suspicious: 'warning',
    'beyond-jis': 'error',
    'jis-layout': 'error',
    'minimal-habit': 'error',
    'beyond-minimal': undefined,
  },
  maxLineLength: 132,
  maxLineNumber: 50000,
  maxRank: 3,
  maxCharacterCode: 255,
  defaultBase: 1,
  implicitUpperBound: undefined,
  inheritsArithmetic: false,
  recoversFromOverflow: false,
  checksWholeReply: false,
  margin: 132,
  zoneWidth: 24,
  conventions: 'standard',
};

export const dialects: Readonly<Record<DialectName, Dialect>> = {
  jis,
  decimal: {
    ...jis,
    name: 'decimal',
    severities: { ...jis.severities, 'beyond-jis': 'hint', 'jis-layout': undefined, 'minimal-habit': 'hint' },
    maxRank: 4,
    maxCharacterCode: 0x10ffff,
    inheritsArithmetic: true,
    margin: 2400,
    conventions: 'decimal-basic',
  },
  minimal: {
    ...jis,
    name: 'minimal',
    severities: { ...jis.severities, 'minimal-habit': undefined, 'beyond-minimal': 'error' },
    maxLineLength: 72,
    maxLineNumber: 9999,
    maxRank: 2,
    defaultBase: 0,
    implicitUpperBound: 10,
    recoversFromOverflow: true,
    checksWholeReply: true,
    margin: 120,
  },
};

export function isDialectName(name: unknown): name is DialectName {
  return dialectNames.includes(name as DialectName);
}

export function isArithmeticName(name: unknown): name is ArithmeticName {
  return arithmeticNames.some((known) => known === name);
}

/** Whether Decimal BASIC's additions and habits are errors. */
export function isStrict({ severities }: Dialect): boolean {
  return severities['beyond-jis'] === 'error';
}

/** The greatest line number that is no error. */
export function lineNumberLimit(dialect: Dialect): number {
  return isStrict(dialect) ? dialect.maxLineNumber : Number.MAX_SAFE_INTEGER;
}
