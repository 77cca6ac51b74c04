import fc from 'fast-check';

/** A test asks the function T, which counts its calls: it fails at a multiple of `fails`, and holds at one of `holds`. */
export interface Test {
  fails: number;
  holds: number;
}

export interface Line {
  word: 'LET' | 'GOTO' | 'GOSUB' | 'RETURN' | 'EXIT DO' | 'EXIT FOR' | 'RETRY' | 'CONTINUE' | 'EXIT HANDLER' | 'IF' | 'ELSEIF' | 'ELSE'
    | 'END IF' | 'SELECT' | 'CASE' | 'END SELECT' | 'FOR' | 'NEXT' | 'DO' | 'LOOP' | 'WHEN' | 'USE' | 'END WHEN';
  test: Test;
  /** The indexes of all the lines of its structure's frame. */
  frame: number[];
  /** The first lines of the structures around it, innermost first, with the part that it is in. */
  around: { start: number; part: number }[];
  /** The line that it jumps to, or the first line of the loop that it leaves. */
  target?: number;
}

type Shape = { word: string; test: Test; pick: number; parts: Shape[][]; tests: Test[] };

const test = fc.record({ fails: fc.constantFrom(2, 3, 5, 7, 1000, 1000), holds: fc.integer({ min: 1, max: 3 }) });
const leafWords = ['LET', 'LET', 'GOTO', 'GOTO', 'GOSUB', 'RETURN', 'EXIT DO', 'EXIT FOR', 'RETRY', 'CONTINUE', 'EXIT HANDLER'];

const { block } = fc.letrec<{ shape: Shape; block: Shape[] }>((tie) => ({
  block: fc.array(tie('shape'), { minLength: 1, maxLength: 4 }),
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.record({ word: fc.constantFrom(...leafWords), test, pick: fc.nat(), parts: fc.constant([]), tests: fc.constant([]) }),
    fc.record({
      word: fc.constantFrom('IF', 'SELECT', 'FOR', 'DO', 'WHEN', 'WHEN'), test, pick: fc.nat(),
      parts: fc.array(tie('block'), { minLength: 3, maxLength: 3 }), tests: fc.array(test, { minLength: 4, maxLength: 4 }),
    }),
  ),
}));

const frames = {
  IF: ['IF', 'ELSEIF', 'ELSE', 'END IF'], SELECT: ['SELECT', 'CASE', 'CASE', 'END SELECT'], FOR: ['FOR', 'NEXT'], DO: ['DO', 'LOOP'],
  WHEN: ['WHEN', 'USE', 'END WHEN'],
};

function flatten(shapes: Shape[]) {
  const lines: (Line & { pick: number })[] = [];
  const inHandler = (around: Line['around']) => around.some(({ start, part }) => lines[start].word === 'WHEN' && part === 1);
  function add(list: Shape[], around: Line['around']) {
    for (const { word, test, pick, parts, tests } of list) {
      const frame: number[] = [];
      const words = frames[word === 'WHEN' && inHandler(around) ? 'IF' : word] ?? [word];
      words.forEach((frameWord, part) => {
        frame.push(lines.push({ word: frameWord, test: tests[part] ?? test, frame, around, pick }) - 1);
        if (part < words.length - 1 && frameWord !== 'SELECT') add(parts[part], [{ start: frame[0], part }, ...around]);
      });
    }
  }
  add(shapes, []);
  lines.forEach((line) => resolve(lines, line, inHandler(line.around)));
  return lines;
}

/** Gives a jump a legal target, or turns a statement that cannot stand there into a LET. */
function resolve(lines: Line[], line: Line & { pick: number }, inHandler: boolean) {
  const key = (around: Line['around']) => around.map(({ start, part }) => `${start}.${part} `).join('');
  const handlerDepth = line.around.findIndex(({ start, part }) => lines[start].word === 'WHEN' && part === 1);
  const reachable = line.around.map((_, depth) => key(line.around.slice(depth))).concat('');
  const regions = line.word === 'GOSUB' && inHandler ? reachable.slice(0, handlerDepth + 1) : reachable;
  if (line.word === 'GOTO' || line.word === 'GOSUB') {
    const targets = lines.flatMap((other, index) => (other.frame[0] === index && regions.includes(key(other.around)) ? [index] : []));
    line.target = targets[line.pick % targets.length];
  } else if (line.word === 'EXIT DO' || line.word === 'EXIT FOR') {
    line.target = line.around.find(({ start }) => `EXIT ${lines[start].word}` === line.word)?.start;
    if (line.target === undefined) line.word = 'LET';
  } else if (['RETRY', 'CONTINUE', 'EXIT HANDLER'].includes(line.word) && !inHandler) {
    line.word = 'LET';
  }
}

/** The whole stands in a WHEN of its own, so that a run gets past its first exception. */
export const programs: fc.Arbitrary<Line[]> = fc.tuple(block, block, test).map(([body, rest, always]) => {
  const resume: Shape = { word: 'CONTINUE', test: { fails: 1000, holds: 1 }, pick: 0, parts: [], tests: [] };
  return flatten([{ word: 'WHEN', test: always, pick: 0, parts: [[...body, ...rest], [resume]], tests: [] }, ...rest]);
});

export const fuel = 150;

export function sourceOf(lines: Line[]) {
  const number = (index: number) => 100 + index;
  const text = lines.map(({ word, test: { fails, holds }, frame, target }, index) => {
    const value = `T(${number(index)}, ${holds}) + 0 / Z(${fails})`;
    const condition = `${value} = 0`;
    const counter = `i${frame[0]}`;
    const forms = {
      LET: `LET x = ${value}`,
      IF: `IF ${condition} THEN`, ELSEIF: `ELSEIF ${condition} THEN`, SELECT: `SELECT CASE ${value}`, CASE: `CASE ${frame.indexOf(index) - 1}`,
      FOR: `FOR ${counter} = 0 TO ${value}`, NEXT: `NEXT ${counter}`, DO: `DO WHILE ${condition}`, LOOP: `LOOP UNTIL ${condition}`,
      WHEN: 'WHEN EXCEPTION IN', ELSE: word, USE: word, 'END IF': word, 'END SELECT': word, 'END WHEN': word,
    };
    const action = word === 'GOTO' || word === 'GOSUB' ? `${word} ${number(target!)}` : word;
    return `${number(index)} ${forms[word] ?? `IF ${condition} THEN ${action}`}`;
  });
  const counting = `FUNCTION T(at, holds)\nLET calls = calls + 1\nIF calls > ${fuel} THEN STOP\nPRINT at;\nLET T = MOD(calls, holds)\nEND FUNCTION`;
  return [counting, 'DEF Z(fails) = MOD(calls, fails)', ...text, 'END'].join('\n');
}
