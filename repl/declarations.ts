import { type Block, firstLineOf, forEachLine, isStructure, type Outline } from '../language/syntax/blocks';

/** In the order that a program needs them. */
const places = ['option', 'announcement', 'storage', 'definition', 'external'] as const;

/** One thing that a program or an unnumbered statement has declared, as the text that declares it again. */
export interface Declaration {
  /** A later declaration with the same key takes its place. DATA has none. */
  readonly key: string | undefined;
  readonly place: (typeof places)[number];
  readonly text: string;
}

export function textOf(block: Block): string {
  const texts: string[] = [];
  forEachLine([block], ({ text }) => texts.push(text));
  return texts.join('\n');
}

/** What a block declares. A statement that runs declares nothing. */
function declarationsIn(block: Block): Declaration[] {
  const { statement, text } = firstLineOf(block);
  const whole = (place: Declaration['place'], key?: string): Declaration[] => [{ key, place, text: textOf(block) }];
  switch (statement?.kind) {
    case 'option':
      return statement.options.map(({ name, start, end }) => ({ key: `OPTION ${name}`, place: 'option', text: `OPTION ${text.slice(start, end)}` }));
    case 'declare': {
      const head = text.slice(statement.start, statement.items[0]?.start);
      const place = /EXTERNAL|DEF|FUNCTION|SUB|PICTURE/.test(statement.keywords) ? 'announcement' : 'storage';
      return statement.items.flatMap((item): Declaration[] => (item.kind === 'declarator'
        ? [{ key: `${place === 'storage' ? '' : 'DECLARE '}${item.name.key}`, place, text: head + text.slice(item.start, item.end) }]
        : []));
    }
    case 'def':
      return whole('definition', statement.name.key);
    case 'procedure':
      return whole(statement.external ? 'external' : 'definition', `${statement.type === 'FUNCTION' ? '' : 'SUB '}${statement.name.key}`);
    case 'handler':
      return whole('definition', `HANDLER ${statement.name.key}`);
    case 'module':
      return whole('external', `MODULE ${statement.name.key}`);
    case 'data':
    case 'image':
      return whole('definition');
    case 'command':
      return statement.name === 'MERGE' ? whole('external', text.slice(statement.start)) : [];
    default:
      return [];
  }
}

export function declarationsOf({ main, rest }: Outline): Declaration[] {
  return [...main, ...rest].flatMap(withInner);
}

/** A DIM or a DEF holds for its whole unit, even from inside a loop. */
function withInner(block: Block): Declaration[] {
  const own = declarationsIn(block);
  return own.length > 0 || !isStructure(block) ? own : block.parts.flatMap(({ body }) => body.flatMap(withInner));
}

/** A program that runs an unnumbered statement, and where the statement stands in it. */
export interface Surrounding {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What is declared once the statement has been accepted. */
  readonly declarations: readonly Declaration[];
  /** The keys of what the statement declares. */
  readonly renewed: readonly string[];
}

/** Puts a statement among the declarations that it may rely on. */
export function surround(block: Block, known: readonly Declaration[]): Surrounding {
  const added = withInner(block);
  const renewed = added.flatMap(({ key }) => key ?? []);
  const kept = known.filter(({ key }) => key === undefined || !renewed.includes(key));
  const ownPlace = declarationsIn(block)[0]?.place;
  const linesAt = (place: Declaration['place']): string[] => kept.filter((each) => each.place === place).map(({ text }) => text);
  const parts = places.flatMap((place) => [
    ...(place === 'external' ? ['END'] : []),
    ...linesAt(place),
    ...(place === (ownPlace ?? 'definition') ? [block] : []),
  ]);
  const texts = parts.map((part) => `${typeof part === 'string' ? part : textOf(part)}\n`);
  const start = texts.slice(0, parts.indexOf(block)).join('').length;
  return { text: texts.join(''), start, end: start + textOf(block).length, declarations: [...kept, ...added], renewed };
}
