// The language server, over its real protocol, beside one bare tree-sitter parse of the same file.
import { execFileSync } from 'node:child_process';
import { loadTreeSitter } from '../disk/parser';
import { LanguageClient } from '../scripts/language-client';
import { fastestInTurns } from './timing';

const uri = 'untitled:bench';
const editedLine = 3;

/** Half main program and half external procedures, with no two assignments alike. */
function programOf(lineCount: number): string {
  const parts = Array.from({ length: lineCount / 20 }, (_, k) => ({
    main: `! part ${k}\nDIM a${k}(10)\nFOR i${k} = 1 TO 10\n   LET a${k}(i${k}) = SIN(i${k} / ${k + 1}) * 2 + ${k}\n` +
      `   IF a${k}(i${k}) > ${k} THEN\n      PRINT "above"; i${k}, a${k}(i${k})\n   END IF\nNEXT i${k}\n` +
      `DECLARE EXTERNAL SUB s${k}\nCALL s${k}(a${k}, total)\n`,
    external: `EXTERNAL SUB s${k}(v(), sum)\nLET n = ${k}\nDO WHILE n > ${k} - 5\n   LET sum = sum + v(MOD(n, 10) + 1) * ${k}\n` +
      `   LET n = n - 1\nLOOP\nSET LINE COLOR ${k % 256}\nPLOT LINES: 0, ${k}; sum, n\nPRINT USING "##.# ${k}": sum\nEND SUB\n`,
  }));
  return `${parts.map(({ main }) => main).join('')}END\n${parts.map(({ external }) => external).join('')}`;
}

async function median(count: number, action: (round: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < count; round++) {
    const start = performance.now();
    await action(round);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[count >> 1];
}

/** Each edit gives the line a text that it has never had. */
function edit(client: LanguageClient, round: number): Promise<unknown> {
  return client.edit(uri, editedLine, 17, 200, `SIN(i0) + ${round}`);
}

type Work = 'parse' | 'edit' | 'hover' | 'completion';

/** For each size, the least median of several turns. */
async function measure(sizes: readonly { lineCount: number; rounds: number }[]): Promise<Record<Work, number>[]> {
  const parser = await loadTreeSitter();
  const at = { textDocument: { uri }, position: { line: editedLine, character: 18 } };
  const files = await Promise.all(sizes.map(async ({ lineCount, rounds }) => {
    const [text, client] = [programOf(lineCount), await LanguageClient.start()];
    await client.open(uri, text);
    return { text, client, rounds };
  }));
  const times = await fastestInTurns(files.flatMap(({ text, client, rounds }) => [
    () => median(rounds, () => parser.parse(text)?.delete()),
    (turn: number) => median(rounds, (round) => edit(client, turn * rounds + round)),
    () => median(rounds, () => client.request('textDocument/hover', at)),
    () => median(rounds, () => client.request('textDocument/completion', at)),
  ]));
  await Promise.all(files.map(({ client }) => client.stop()));
  return files.map(() => {
    const [parse, edited, hover, completion] = times.splice(0, 4);
    return { parse, edit: edited, hover, completion };
  });
}

async function residentMegabytes(editCounts: readonly number[]): Promise<number[]> {
  const client = await LanguageClient.start();
  await client.open(uri, programOf(200));
  const sizes: number[] = [];
  for (let round = 1; round <= Math.max(...editCounts); round++) {
    await edit(client, round);
    if (editCounts.includes(round)) sizes.push(Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(client.server.pid)])) / 1024));
  }
  await client.stop();
  return sizes;
}

export async function printEditing(): Promise<void> {
  const [small, large] = await measure([{ lineCount: 10_000, rounds: 21 }, { lineCount: 100_000, rounds: 5 }]);
  const row = (work: string, ours: number, rival: string, theirs: number, limit: number): void => console.log(
    `| ${work} | ${ours.toFixed(1)} | ${rival} | ${theirs.toFixed(1)} | ${(ours / theirs).toFixed(2)} | ${limit}: ${ours / theirs <= limit ? 'met' : '**missed**'} |`,
  );
  console.log('\n| Language server | Ours (ms) | Beside | (ms) | Ratio | Target |\n| --- | --: | --- | --: | --: | --- |');
  row('Edit to diagnostics, 10,000 lines', small.edit, 'one bare parse', small.parse, 1);
  row('Hover, 10,000 lines', small.hover, 'one bare parse', small.parse, 0.25);
  row('Completion, 10,000 lines', small.completion, 'one bare parse', small.parse, 0.25);
  for (const work of ['edit', 'hover', 'completion'] as const) row(`${work}, 100,000 lines`, large[work], '10,000 lines', small[work], 12);
  if (process.platform === 'win32') return;
  const [early, late] = await residentMegabytes([2000, 10_000]);
  console.log(`\nResident memory of the server: ${early} MB after 2,000 edits, ${late} MB after 10,000.`);
}
