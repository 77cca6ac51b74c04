import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import which from 'which';
import { bin, contributes, icon, name, version } from '../package.json';
import { LanguageClient } from '../scripts/language-client';
import { root } from '../scripts/paths';
import { english, folderWith } from './command-line';
import { sessionsOfSuite } from './debug-session';

/** As in a user's own terminal: without the settings of this project, which `npm test` hands down. */
const env = {
  ...Object.fromEntries(Object.entries(english).filter(([key]) => !/^npm_config_(ignore_scripts|local_prefix|loglevel)$/i.test(key))),
  npm_config_prefer_offline: 'true',
};

function shell(command: string, cwd: string, wantedStatus = 0): string {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  assert.equal(status, wantedStatus, `${command}\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of the files as they are now, committed or not. */
function snapshotRepository(): string {
  const folder = folderWith({});
  const files = shell('git ls-files -z --cached --others --exclude-standard', root).split('\0');
  for (const file of files) if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), path.join(folder, file));
  shell('git init --quiet && git add --all', folder);
  shell('git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet --no-verify --message=snapshot', folder);
  return folder;
}

describe('the packages', function () {
  this.timeout(1_200_000);
  const debug = sessionsOfSuite();
  const packages = folderWith({});
  const [vsix, tarball] = ['vsix', 'tgz'].map((type) => path.join(packages, `${name}-${version}.${type}`));

  /** Installs into an empty project, and tries each of the things that the command is for. */
  async function installAndUse(source: string): Promise<string> {
    const project = folderWith({
      'package.json': '{ "private": true }',
      'draws.bas': 'SET AREA COLOR 4\nPLOT AREA: 0,0; 1,0; 1,1; 0,1\nPLOT TEXT, AT 0,0: "十進"\nPRINT 1 / 8\nEND\n',
      'wrong.bas': 'PRINT (\nEND\n',
    });
    shell(`npm install "${source}"`, project);
    const command = path.join('node_modules', '.bin', 'fullbasic');
    assert.equal(shell(`${command} run draws.bas --png out.png`, project), ' .125 \n');
    assert.deepEqual([...PNG.sync.read(readFileSync(path.join(project, 'out.png'))).data.subarray(4 * 801 * 9 + 40).subarray(0, 3)], [255, 0, 0]);
    assert.match(shell(`${command} check wrong.bas`, project, 2), /^wrong\.bas:1:\d+: error /);

    const installed = path.join(project, 'node_modules', name);
    const script = path.join(installed, bin.fullbasic);
    const client = await LanguageClient.start({ script });
    assert.deepEqual((await client.open('untitled:a', '10 GOTO 30\n20 END\n')).map(({ range }) => range.start.line), [0]);
    assert.equal(await client.stop(), 0);

    const session = debug(['LET x = 6 * 7', 'END'], {}, script);
    await session.begin([2]);
    assert.deepEqual([await session.stopped(), await session.value('x'), await session.finish()], ['breakpoint 2', '42', 0]);
    return installed;
  }

  before(() => void shell(`npm run package -- "${packages}"`, root));

  it('include an extension of at most 8 MB', () => assert.ok(statSync(vsix).size <= 8e6, `It has ${statSync(vsix).size} bytes.`));

  it('give a working command from the tarball, with its notices and pictures and no native code', async () => {
    const installed = await installAndUse(tarball);
    const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll(path.sep, '/'));
    assert.deepEqual(files.filter((file) => /\.(node|cache|dll|so|exe)$|node_modules/.test(file)), []);
    assert.equal(JSON.parse(readFileSync(path.join(installed, 'package.json'), 'utf8')).scripts, undefined);
    const texts = ['package.nls.json', 'package.nls.ja.json'].flatMap((file) => Object.values<string>(JSON.parse(readFileSync(path.join(installed, file), 'utf8'))));
    const needed = ['LICENSE', icon, contributes.grammars[0].path, ...texts.filter((text) => text.startsWith('media/'))];
    assert.deepEqual(needed.filter((file) => !files.includes(file)), []);
    assert.match(readFileSync(path.join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8'), /SIL OPEN FONT LICENSE[^]*web-tree-sitter/i);
  });

  it('give a working command from a git URL', async function () {
    if (!which.sync('git', { nothrow: true }) || !existsSync(path.join(root, '.git'))) this.skip();
    await installAndUse(`git+${pathToFileURL(snapshotRepository())}`);
  });
});
