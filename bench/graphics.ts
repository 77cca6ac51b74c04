// What drawing costs, beside the same work without it.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { findBrowser } from '../scripts/editor/browser';
import { Workbench } from '../test/editor/workbench';
import { fullBasicScript } from './contenders';
import { peakBytes } from './footprint';
import { fastestInTurns, runOnce } from './timing';

/** The program times itself, so that starting up is left out wherever it runs. */
const timed = (setUp: string, work: string): string => `${setUp}\nLET start = TIME\n${work}\nPRINT "seconds"; TIME - start\nEND\n`;

function mandelbrot(arithmetic: string, plots: boolean, passes: number): string {
  return timed(`OPTION ARITHMETIC ${arithmetic}\nSET WINDOW -2, 1, -1.5, 1.5\nSET POINT STYLE 1`, `FOR pass = 1 TO ${passes}
FOR column = 0 TO 800
   FOR row = 0 TO 800
      LET a = -2 + column * .00375
      LET b = -1.5 + row * .00375
      LET x, y = 0
      FOR k = 1 TO 200
         LET t = x * x - y * y + a
         LET y = 2 * x * y + b
         LET x = t
         IF x * x + y * y > 4 THEN EXIT FOR
      NEXT k
      ${plots ? 'SET POINT COLOR k + pass\nPLOT POINTS: a, b' : 'LET total = total + k + pass'}
   NEXT row
NEXT column
NEXT pass`);
}

const lines = (reach: string): string => timed('', `FOR i = 1 TO 200000\nPLOT LINES: 0, 0; ${reach}, ${reach} / 2\nNEXT i`);

const animation = (frames: number): string => `FOR frame = 1 TO ${frames}
SET DRAW MODE HIDDEN
CLEAR
DRAW DISK WITH SCALE(.05) * SHIFT(RND, RND)
PLOT TEXT, AT .1, .1: STR$(frame)
SET DRAW MODE EXPLICIT
NEXT frame`;

const secondsPattern = /seconds +([\d.]+)/;

function headless(text: string, scratch: string): number {
  const file = path.join(scratch, 'graphics.bas');
  writeFileSync(file, text);
  return Number(secondsPattern.exec(runOnce({ command: process.execPath, args: [fullBasicScript, 'run', file] }, scratch).lastLine)?.[1]);
}

function headlessInTurns(texts: readonly string[], scratch: string): Promise<number[]> {
  return fastestInTurns(texts.map((text) => () => headless(text, scratch)));
}

async function withPanelAndWithout(text: string, scratch: string): Promise<number[]> {
  writeFileSync(path.join(scratch, 'panel.bas'), text.replace('LET start', 'PRINT "started"\n$&'));
  const editor = await Workbench.open(scratch);
  await editor.openFile('panel.bas');
  const withPanel = async (): Promise<number> => {
    await editor.titleButton('Run Program');
    await editor.terminalShows(/started\s*$/);
    await editor.runEnds();
    const seconds = Number((await editor.terminalShows(secondsPattern))[1]);
    await editor.panel.locator('.picture').waitFor();
    return seconds;
  };
  // The first run opens the panel, and does not count.
  await withPanel();
  const times = await fastestInTurns([withPanel, () => headless(text, scratch)]);
  await editor.close();
  return times;
}

function compare(title: string, [seconds, rivalSeconds]: readonly number[], limit: number): void {
  const verdict = `at most ${limit}: ${seconds / rivalSeconds <= limit ? 'met' : '**missed**'}`;
  console.log(`| ${title} | ${seconds.toFixed(2)} | ${rivalSeconds.toFixed(2)} | ${(seconds / rivalSeconds).toFixed(2)} | ${verdict} |`);
}

export async function printGraphics(scratch: string): Promise<void> {
  console.log('\n| Graphics | Seconds | Against | Ratio | Target |\n| --- | --: | --: | --: | --- |');
  for (const [arithmetic, passes] of [['NATIVE', 20], ['DECIMAL', 1]] as const) {
    const [plotted, unplotted] = [true, false].map((plots) => mandelbrot(arithmetic, plots, passes));
    compare(`${passes} x Mandelbrot in ${arithmetic}, plotted and not`, await headlessInTurns([plotted, unplotted], scratch), 1.5);
    if (!findBrowser()) console.log('| With the panel | not measured: there is no Chrome or Chromium on the PATH | | | |');
    else compare('The same, with the panel and headless', await withPanelAndWithout(plotted, scratch), 1.3);
  }
  compare('Lines to a point 1E90 away, and across the screen', await headlessInTurns([lines('1E90'), lines('1')], scratch), 1);
  const [short, long] = [3000, 30_000].map((frames) => (peakBytes(animation(frames), scratch) / 2 ** 20).toFixed(0));
  console.log(`\nPeak memory of an animation: ${short} MB over 3,000 frames, ${long} MB over 30,000.`);
}
