import { spawnSync } from 'node:child_process';

for (const command of ['eslint .', 'tsc']) {
  const { status } = spawnSync(`npx ${command}`, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
