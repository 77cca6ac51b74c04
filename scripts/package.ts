// Writes the extension and the npm package: `npm run package [-- FOLDER]`.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { name, version } from '../package.json';
import { bundle } from './bundle';
import { writeVsix } from './editor/vsix';
import { root } from './paths';

function writeTarball(folder: string): void {
  // Through npm's own script, since `npm` itself is a batch file on Windows.
  const args = [process.env.npm_execpath as string, 'pack', '--ignore-scripts', '--pack-destination', folder];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The npm package could not be written:\n${stderr}`);
}

void bundle().then(() => {
  const folder = path.resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? root);
  const [vsix, tarball] = ['vsix', 'tgz'].map((type) => path.join(folder, `${name}-${version}.${type}`));
  writeVsix(vsix);
  writeTarball(folder);
  console.log(`Wrote the extension and the command. To install them:\n  code --install-extension "${vsix}"\n  npm install --global "${tarball}"`);
}).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
