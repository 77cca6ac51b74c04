import path from 'node:path';
import { name, version } from '../package.json';
import { bundle } from './bundle';
import { writeVsix } from './editor/vsix';
import { root } from './paths';

void bundle().then(() => {
  const file = path.join(root, `${name}-${version}.vsix`);
  writeVsix(file);
  console.log(`Wrote ${file}. To install it: code --install-extension ${path.basename(file)}`);
});
