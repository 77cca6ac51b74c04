// Writes the extension and the npm package: `npm run package [-- FOLDER]`.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import manifest from '../package.json';
import { bundle } from './bundle';
import { writeVsix } from './editor/vsix';
import { root } from './paths';

function npmPack(cwd: string, ...flags: string[]): string {
  // Through npm's own script, since `npm` itself is a batch file on Windows.
  const args = [process.env.npm_execpath as string, 'pack', '--ignore-scripts', ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The npm package could not be written:\n${stderr}`);
  return stdout;
}

/** It is packed from a copy that has no `scripts`, or npm would warn whoever installs it about `prepare`. */
function writeTarball(folder: string): void {
  const copy = mkdtempSync(path.join(os.tmpdir(), 'fullbasic-package-'));
  try {
    const [{ files }] = JSON.parse(npmPack(root, '--dry-run', '--json', '--foreground-scripts=false')) as { files: { path: string }[] }[];
    for (const file of files) cpSync(path.join(root, file.path), path.join(copy, file.path));
    writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, undefined, 2));
    npmPack(copy, '--pack-destination', folder);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

void bundle().then(() => {
  const folder = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? root);
  const [vsix, tarball] = ['vsix', 'tgz'].map((type) => path.join(folder, `${manifest.name}-${manifest.version}.${type}`));
  writeVsix(vsix);
  writeTarball(folder);
  console.log(`Wrote the extension and the command. To install them:\n  code --install-extension "${vsix}"\n  npm install --global "${tarball}"`);
}).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
