import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, transform } from 'esbuild';
import { textMateGrammar } from '../syntaxes/textmate-grammar';
import { escapePatterns } from './escape-patterns';
import { writeNotices } from './notices';
import { dist, root } from './paths';
import { restoreConstants } from './restore-constants';

const forNode: BuildOptions = {
  entryPoints: {
    fullbasic: 'cli/main.ts',
    tools: 'cli/tools.ts',
    standalone: 'cli/standalone.ts',
    worker: 'runner/worker.ts',
    'worker-main': 'runner/worker-main.ts',
    'repl-worker': 'repl/worker.ts',
    font: 'runner/font.ts',
    'image-files': 'runner/image-files.ts',
    server: 'server/main.ts',
    'debug-adapter': 'debug-adapter/main.ts',
    extension: 'client/extension.ts',
  },
  platform: 'node',
  target: 'node20',
  // runner/on-demand.ts loads the last two.
  external: ['vscode', './font', './image-files'],
  // Its ES module needs import.meta and import(), which a script with a code cache does not have.
  alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
  supported: { 'dynamic-import': false },
};

const forWebview: BuildOptions = {
  entryPoints: [
    { in: 'client/webview/main.ts', out: 'panel' },
    { in: 'client/webview/panel.css', out: 'panel' },
    { in: 'client/examples/gallery.css', out: 'gallery' },
  ],
  platform: 'browser',
  target: 'chrome122',
};

/** The bundles in which programs run at full speed. */
const computing = ['worker-main.js', 'standalone.js'];

const assets = [
  'grammar/tree-sitter-fullbasic.wasm',
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/@expo-google-fonts/biz-udgothic/400Regular/BIZUDGothic_400Regular.ttf',
];

/** A program that is running from dist/ must never find half a file there. */
function replace(name: string, write: (temporary: string) => void): void {
  const temporary = path.join(dist, `${name}.${process.pid}.tmp`);
  write(temporary);
  renameSync(temporary, path.join(dist, name));
}

/** See runner/worker.ts. */
function writeCodeCache(): void {
  const args = [path.join(dist, 'fullbasic.js'), 'run', path.join(root, 'examples', 'primes.bas')];
  spawnSync(process.execPath, args, { env: { ...process.env, FULLBASIC_WRITE_CODE_CACHE: '1' }, stdio: 'ignore', timeout: 30_000 });
}

/** Writes dist/: everything that the extension and the command need at run time. */
export async function bundle(): Promise<void> {
  mkdirSync(dist, { recursive: true });
  const common = {
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    write: false,
    metafile: true,
  };
  const results = await Promise.all([forNode, forWebview].map((options) => build({ ...common, ...options })));
  // V8 would take an old cache for new code of the same length.
  rmSync(path.join(dist, 'worker-main.cache'), { force: true });
  for (const output of results.flatMap(({ outputFiles = [] }) => outputFiles)) {
    const name = path.basename(output.path);
    const text = computing.includes(name) ? escapePatterns(restoreConstants(output.text)) : output.text;
    const { code } = await transform(text, { minifyWhitespace: true, minifySyntax: true, loader: name.endsWith('.css') ? 'css' : 'js', target: 'es2023' });
    replace(name, (file) => writeFileSync(file, code));
  }
  chmodSync(path.join(dist, 'fullbasic.js'), 0o755);
  for (const asset of assets) replace(path.basename(asset), (file) => copyFileSync(path.join(root, asset), file));
  replace('fullbasic.tmLanguage.json', (file) => writeFileSync(file, JSON.stringify(textMateGrammar, undefined, 1)));
  const inputs = [...results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})), ...assets];
  replace('THIRD-PARTY-NOTICES.txt', (file) => writeNotices(inputs, file));
  writeCodeCache();
}
