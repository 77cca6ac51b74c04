import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { root } from '../paths';

/** The extension's page cannot show the README's pictures or follow its links, which are relative. */
const overview = 'media/overview.md';

/** Packs the built extension. What goes in is the `files` list of package.json. */
export function writeVsix(file: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const vsce = require.resolve('@vscode/vsce/vsce');
  const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', overview, '--out', file];
  const { status, stdout, stderr } = spawnSync(process.execPath, [vsce, 'package', ...flags], { cwd: root, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The extension could not be packaged:\n${stdout}${stderr}`);
}
