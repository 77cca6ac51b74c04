// npm run pictures [-- EXAMPLE...]: runs the examples for their previews in Open Example, and draws the icon.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { exampleCaptions } from '../language/messages/examples';
import { bundle } from './bundle';
import { dist, root } from './paths';
import { shrink } from './pictures/shrink';

interface Sitting {
  readonly input?: string;
  /** Ends an animation early, or a program that waits for a key. */
  readonly cut?: readonly [from: string, to: string];
}

const scribble = Array.from({ length: 300 }, (_, step) => {
  const [radius, angle] = [step / 320 + 0.06 * Math.sin(step / 5), 0.38 * Math.sin(step / 11)];
  return `${(radius * Math.cos(angle)).toFixed(3)},${(radius * Math.sin(angle)).toFixed(3)},1,0\n`;
});

const sittings: Readonly<Record<string, Sitting>> = {
  guess: { input: '50\n25\n37\n43\n40\n42\n' },
  'address-book': { input: '2\nHanako\nKyoto\n555-0142\n3\nHa\n0\n' },
  kaleidoscope: { input: `${scribble.join('')}0,0,0,1\n` },
  harmonograph: { cut: ['GetKeyState(27) < 0', '1 = 1'] },
  pendulums: { cut: ['frame = 0 TO 940', 'frame = 75 TO 75'] },
};

/** Runs a copy in a folder of its own, where the files that it writes do no harm. */
function run(file: string, { input = '', cut = ['', ''] }: Sitting = {}): { picture: Buffer | undefined; printed: string } {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'fullbasic-pictures-'));
  const [program, picture] = ['program.bas', 'picture.png'].map((name) => path.join(folder, name));
  try {
    writeFileSync(program, readFileSync(file, 'utf8').replace(...cut));
    const args = [path.join(dist, 'fullbasic.js'), 'run', program, '--seed', '1', '--png', picture];
    const { stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
    return { picture: existsSync(picture) ? readFileSync(picture) : undefined, printed: stdout };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void bundle().then(() => {
  const chosen = process.argv.slice(2);
  for (const name of chosen.length > 0 ? chosen : Object.keys(exampleCaptions)) {
    const { picture, printed } = run(path.join(root, 'examples', `${name}.bas`), sittings[name]);
    const preview = path.join(root, 'media', 'examples', name);
    if (picture) writeFileSync(`${preview}.png`, shrink(picture, 3));
    else writeFileSync(`${preview}.txt`, printed.split('\n').slice(0, 16).map((line) => `${line.trimEnd()}\n`).join('').trimEnd() + '\n');
  }
  if (chosen.length === 0) writeFileSync(path.join(root, 'media', 'icon.png'), shrink(run(path.join(root, 'media', 'icon.bas')).picture as Buffer, 4));
});
