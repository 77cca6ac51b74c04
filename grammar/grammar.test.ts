import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Query } from 'web-tree-sitter';
import which from 'which';
import { loadTreeSitter } from '../disk/parser';
import { grammarHash, hashFile } from '../scripts/grammar-hash';
import { folderWith } from '../test/command-line';
import { samplesOf } from '../test/manual-pages';

const load = createRequire(__filename);
const read = (file: string) => readFileSync(path.join(__dirname, file), 'utf8');
const shape = (tree: string) => tree.replace(/\w+: /g, '').replace(/\s+/g, ' ').trim();

const corpus = readdirSync(path.join(__dirname, 'test/corpus')).flatMap((file) =>
  [...read(`test/corpus/${file}`).matchAll(/^=+\n(.+)\n=+\n([^]*?)^-{3,}\n([^=]*)/gm)].map(([, name, source, tree]) =>
    ({ name: `${file}: ${name}`, source, tree: shape(tree) })));

describe('the grammar', () => {
  it('has generated files that are up to date', () => {
    assert.equal(grammarHash(), readFileSync(hashFile, 'utf8'), 'Run `npm run grammar`.');
  });

  for (const { name, source, tree } of corpus) {
    it(`parses ${name}`, async () => {
      assert.equal(shape((await loadTreeSitter()).parse(source)!.rootNode.toString()), tree);
    });
  }

  it('keeps an error on its own line in a whole-file parse', async () => {
    const parser = await loadTreeSitter();
    const sound = corpus.flatMap(({ source }) => source.split('\n')).filter((line) => line && !line.includes('&') && !line.endsWith('+'));
    for (const line of sound) {
      for (let cut = 1; cut < line.length; cut++) {
        const broken = line.slice(0, cut - 1) + line.slice(cut);
        const tree = parser.parse(`LET a = 1\n${broken}\nPRINT b\n`)!;
        const neighbours = [tree.rootNode.firstChild!, tree.rootNode.lastChild!].map((node) => [node.type, node.hasError, node.text]);
        assert.deepEqual(neighbours, [['line', false, 'LET a = 1\n'], ['line', false, 'PRINT b\n']], broken);
        tree.delete();
      }
    }
  });

  it('has highlight queries that cover every keyword', async () => {
    const parser = await loadTreeSitter();
    const highlights = read('queries/highlights.scm');
    const keywords = JSON.parse(read('src/node-types.json')).filter(({ named, type }) => !named && /^[A-Z]/.test(type));
    assert.deepEqual(keywords.filter(({ type }) => !highlights.includes(`"${type}"`)), []);
    const captures = new Query(parser.language!, highlights).captures(parser.parse('10 call s(pi) ! hi\n')!.rootNode);
    const roles = Object.fromEntries(captures.map(({ node, name }) => [node.text, name]));
    assert.deepEqual([roles['10'], roles.call, roles.s, roles.pi, roles['! hi']], ['label', 'keyword', 'function.call', 'constant.builtin', 'comment']);
  });
});

describe('the grammar as a package', function () {
  this.timeout(600_000);
  const project = folderWith({ 'package.json': '{ "private": true }' });
  const installed = path.join(project, 'node_modules', 'tree-sitter-fullbasic');

  before(function () {
    if (!which.sync('c++', { nothrow: true })) this.skip();
    buildRuntime();
    const { status, stderr } = spawnSync(`npm install --install-links --ignore-scripts "${__dirname}"`, { cwd: project, shell: true, encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    compileAddon(installed);
  });

  it('loads in the native binding, which parses the corpus alike', () => {
    const parser = new (load('tree-sitter'))();
    parser.setLanguage(load(installed));
    for (const { source, tree } of corpus) assert.equal(shape(parser.parse(source).rootNode.toString()), tree);
  });

  it('does what its README shows', () => {
    const [[sample], [output]] = ['js', 'output'].map((kind) => samplesOf('grammar/README.md', kind));
    const env = { ...process.env, NODE_PATH: path.join(__dirname, '../node_modules') };
    assert.equal(spawnSync(process.execPath, ['-e', sample], { cwd: project, env, encoding: 'utf8' }).stdout, output);
  });
});

// The package's prebuilt binary needs a newer C++ library than some systems have.
function buildRuntime() {
  const loads = spawnSync(process.execPath, ['-e', 'require("tree-sitter")'], { cwd: __dirname }).status === 0;
  if (!loads) compileAddon(path.dirname(load.resolve('tree-sitter/package.json')));
}

function compileAddon(cwd) {
  // Node's own headers save a download, where they are installed.
  const prefix = path.resolve(process.execPath, '../..');
  const headers = existsSync(path.join(prefix, 'include/node/node_api.h')) ? [`--nodedir=${prefix}`] : [];
  const gyp = load.resolve('node-gyp/bin/node-gyp.js');
  const { status, stderr } = spawnSync(process.execPath, [gyp, 'rebuild', '--jobs=max', ...headers], { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
}
