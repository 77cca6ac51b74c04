import assert from 'node:assert/strict';
import { loadParser } from '../disk/parser';
import { execute } from '../interpreter/execute';
import type { Terminal } from '../interpreter/host/host';
import { DiskFiles } from '../runner/disk-files';
import { loadProgram } from '../runner/load-program';
import { MemoryScreen } from '../runner/memory-screen';
import { linesOf, TypedDevices } from '../runner/typed-devices';
import { folderWith } from './command-line';

/** A bitmap of 11 by 11 pixels, whose coordinates are the numbers of its pixels. */
export const small = 'SET BITMAP SIZE 11, 11\nSET WINDOW 0, 10, 0, 10\nSET POINT STYLE 1';

const letters = new Map([[0xffffff, '.'], [0x000000, '#'], [0x0000ff, 'R'], [0x00ff00, 'G'], [0xff0000, 'B'], [0xc0c0c0, '-']]);
const scratch = folderWith({});

/** Runs a program, given without its END, in this thread. */
export async function draw(code: string, { input = [] as string[], directory = scratch, text = `${code}\nEND` } = {}) {
  const pictureUses = { watched: false, vectors: true };
  const loaded = loadProgram(await loadParser(), { path: 'p.bas', buffers: new Map([['p.bas', text]]), interactive: false, pictureUses });
  assert.ok('program' in loaded && loaded.program, JSON.stringify(loaded));
  let output = '';
  const read = () => (input.length > 0 ? { text: input.shift()! } : 'end-of-input');
  const terminal: Terminal = { write: (more) => (output += more), readLine: read, readCharacter: read, pending: () => 0, clearPending() {} };
  const screen = new MemoryScreen(new TypedDevices(linesOf(terminal)), pictureUses);
  const exceptions: number[] = [];
  const outcome = execute(loaded.program, {
    terminal,
    screen,
    files: new DiskFiles(directory),
    clock: { now: () => 0, sleep() {} },
    report: ({ code: number }) => exceptions.push(number),
    loadProgram: () => ({ problem: 'no CHAIN here' }),
  });
  if (outcome.kind === 'exception') exceptions.push(outcome.report.code);
  const picture = screen.picture!;
  /** A string for each row, from the top: `.` white, `#` black, `R`, `G`, `B`, `-` silver and `?` any other colour. */
  const rows = (): string[] => Array.from({ length: picture.height }, (_, row) =>
    Array.from(picture.pixels.subarray(row * picture.width, (row + 1) * picture.width), (pixel) => letters.get(pixel & 0xffffff) ?? '?').join(''));
  return { output, exceptions, picture, rows, values: output.trim().split(/\s+/) };
}
