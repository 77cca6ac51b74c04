import type { Span } from '../source/span';

// The syntax of one logical line. Offsets count from the start of that line, and equal lines share one tree.

export interface Name extends Span {
  readonly text: string;
  /** The text in upper case, by which names are compared. */
  readonly key: string;
}

export interface LineNumber extends Span {
  readonly kind: 'line-number';
  readonly value: number;
}

export interface ArgumentList extends Span {
  readonly items: readonly Expression[];
}

/** A variable, element, substring, array or function call: the syntax cannot tell which. */
export interface Reference extends Span {
  readonly kind: 'reference';
  readonly name: Name;
  readonly lists: readonly ArgumentList[];
}

export interface Binary extends Span {
  readonly kind: 'binary';
  /** In upper case. */
  readonly operator: string;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface ChannelNumber extends Span {
  readonly kind: 'channel';
  readonly number: Expression;
}

/** Anything that stands where a value might. */
export type Expression = Reference | Binary | LineNumber | ChannelNumber | Span & (
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'parenthesized'; readonly inner: Expression }
  /** True BASIC's `(text)[from:to]`. After a name, the brackets are the last list of a reference. */
  | { readonly kind: 'substring'; readonly inner: Expression; readonly brackets: ArgumentList }
  /** True BASIC's `END #n`, `MORE #n`, `END DATA`, `MORE DATA` and `KEY INPUT`, named as in the catalogue. */
  | { readonly kind: 'state-test'; readonly name: Name; readonly channel?: Expression }
  | { readonly kind: 'vector'; readonly items: readonly Expression[] }
  | { readonly kind: 'range' | 'slice'; readonly from: Expression; readonly to: Expression }
  | { readonly kind: 'case-test'; readonly operator: string; readonly value: Expression }
  /** Such as INPUT in `ACCESS INPUT`, or `EXIT DO` after IF MISSING THEN. */
  | { readonly kind: 'keyword'; readonly word: string }
  /** `?`, and the empty places in `m(,)`. */
  | { readonly kind: 'any-size' | 'empty' }
);

export interface Separator extends Span {
  readonly kind: 'separator';
  readonly text: ',' | ';';
}

export type Item = Expression | Separator;

export interface Clause extends Span {
  /** Its keywords, such as `IF MISSING THEN`; `(` for operands in parentheses; empty for a bare prompt. */
  readonly keyword: string;
  /** The relation after KEY. */
  readonly relation?: string;
  readonly items: readonly Item[];
}

/** The shape that most statements share. */
export interface Command extends Span {
  readonly kind: 'command';
  /** Its leading keywords, such as `SET LINE COLOR`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly channel?: ChannelNumber;
  readonly clauses: readonly Clause[];
  readonly items: readonly Item[];
  /** What stands between the clauses and the items. */
  readonly divider?: Span & { readonly text: string };
}

/** `*` and a length or a fixed-decimal size. */
export interface Size extends Span {
  readonly text: string;
}

export interface Declarator extends Span {
  readonly kind: 'declarator';
  readonly name: Name;
  readonly list?: ArgumentList;
  readonly size?: Size;
}

export type Declared = Declarator | ChannelNumber;

export interface Heading extends Span {
  readonly name: Name;
  readonly size?: Size;
  readonly parameters?: Span & { readonly items: readonly Declared[] };
}

export interface Option extends Span {
  readonly name: string;
  readonly value: string;
  readonly size?: Size;
}

export interface DataItem extends Span {
  readonly text: string;
  readonly quoted: boolean;
}

export interface LoopTest {
  readonly until: boolean;
  readonly condition: Expression;
}

export type ProcedureKind = 'FUNCTION' | 'SUB' | 'PICTURE';

export type Branch = Statement | LineNumber;

/** Digits that must be a whole number: an URGENCY, or the count before OF. */
export interface Count extends Span {
  readonly text: string;
}

export interface StructureElement {
  readonly count?: Count;
  readonly isString: boolean;
  readonly list?: ArgumentList;
}

/** The last keyword of a DECLARE that makes a port. */
export type PortKeyword = 'SHARED' | 'MESSAGE' | 'INPUT' | 'OUTPUT' | 'OUTIN' | 'EVENT';

export type RealTimeLine = Span & (
  | { readonly kind: 'paract'; readonly name: Name; readonly urgency?: Count }
  | { readonly kind: 'seize'; readonly items: readonly Reference[]; readonly timeout?: Expression }
  | { readonly kind: 'port-select' }
  | { readonly kind: 'port-case'; readonly verb: 'SEND' | 'RECEIVE' | 'EVENT' | 'TIMEOUT'; readonly operand: Expression }
  | { readonly kind: 'structure'; readonly name: Name; readonly elements: readonly StructureElement[] }
  | {
    readonly kind: 'port'; readonly keyword: PortKeyword; readonly name: Name; readonly list?: ArgumentList; readonly size?: Size;
    readonly structure?: Name; readonly binding?: string;
  }
);

export type Statement = Command | RealTimeLine | Span & (
  | { readonly kind: 'remark' | 'else' | 'use' }
  | { readonly kind: 'let'; readonly targets: readonly Reference[]; readonly value: Expression; readonly hasKeyword: boolean }
  | { readonly kind: 'mat'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'if'; readonly condition: Expression; readonly then: Branch; readonly otherwise?: Branch }
  | {
    readonly kind: 'on'; readonly index: Expression; readonly gosub: boolean; readonly targets: readonly LineNumber[];
    readonly otherwise?: Statement;
  }
  | { readonly kind: 'jump'; readonly gosub: boolean; readonly target: LineNumber }
  | { readonly kind: 'exit'; readonly what: string }
  | { readonly kind: 'call' | 'draw'; readonly name: Name; readonly list?: ArgumentList; readonly transform?: Expression }
  | { readonly kind: 'chain'; readonly program: Expression; readonly list?: ArgumentList }
  | { readonly kind: 'if-line' | 'elseif'; readonly condition: Expression }
  | { readonly kind: 'select'; readonly value: Expression }
  /** CASE ELSE has no items. */
  | { readonly kind: 'case'; readonly items: readonly Expression[] }
  | { readonly kind: 'for'; readonly variable: Name; readonly from: Expression; readonly to: Expression; readonly step?: Expression }
  | { readonly kind: 'next'; readonly variable?: Name }
  | { readonly kind: 'do' | 'loop'; readonly test?: LoopTest }
  | { readonly kind: 'when'; readonly handler?: Name }
  | { readonly kind: 'handler' | 'module'; readonly name: Name }
  /** `what` is empty for the END of the main program. */
  | { readonly kind: 'end'; readonly what: string }
  | Heading & { readonly kind: 'program' }
  | Heading & { readonly kind: 'procedure'; readonly type: ProcedureKind; readonly external: boolean; readonly callback: boolean }
  | Heading & { readonly kind: 'def'; readonly value: Expression }
  | { readonly kind: 'option'; readonly forModule: boolean; readonly options: readonly Option[] }
  /** `keywords` is such as `DIM` or `DECLARE EXTERNAL SUB`. */
  | { readonly kind: 'declare'; readonly keywords: string; readonly size?: Size; readonly items: readonly Declared[] }
  | { readonly kind: 'data'; readonly items: readonly DataItem[] }
  | { readonly kind: 'image'; readonly text: string }
  /** A line that does not parse. `fault` is where it goes wrong, and is empty if the line ends too early. */
  | { readonly kind: 'broken'; readonly fault: Span; readonly tooDeep: boolean }
);

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export interface Token extends Span {
  readonly kind:
    | 'keyword' | 'name' | 'number' | 'line-number' | 'string' | 'symbol' | 'comment' | 'remark' | 'text' | 'continuation';
}

export interface LineSyntax {
  readonly number?: LineNumber;
  readonly statement?: Statement;
  /** Those of a broken line end at its fault. */
  readonly tokens: readonly Token[];
}

export function isExpression(item: Item): item is Expression {
  return item.kind !== 'separator';
}
