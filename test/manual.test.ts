import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { contributes, scripts, version } from '../package.json';
import { root } from '../scripts/paths';
import { referenceFiles, referencePage } from '../scripts/reference-page';
import { folderWith, fullbasic } from './command-line';
import { type Block, blocksOf, docs, pages, proseOf, samplesOf, textOf } from './manual-pages';
import { converses } from './repl-transcript';
import { outputOf } from './run-basic';

/** Their samples are run by diagnostics.test.ts and catalogue.test.ts. */
const testedElsewhere = ['docs/diagnostics.md', ...Object.values(referenceFiles)];

/** Blocks that one test knows by their page. */
const specialKinds: Readonly<Record<string, readonly string[]>> = {
  'CONTRIBUTING.md': ['ts'],
  'docs/other-editors.md': ['lua', 'toml'],
  'grammar/README.md': ['js'],
};

/** What is shown and not run: synopses, messages, and what belongs to the program above it. */
const passiveKinds = ['', 'text', 'input', 'output'];

function copyOf(...folders: string[]): string {
  const copy = folderWith({});
  for (const folder of folders) cpSync(path.join(root, folder), path.join(copy, folder), { recursive: true });
  return copy;
}

/** What each kind of fenced block must do. */
const checks: Readonly<Record<string, (text: string, following: readonly Block[]) => unknown>> = {
  /** A program that runs to its end. An `input` block after it is typed, and an `output` block is what it prints. */
  async basic(text, [first, second]) {
    const [input, output] = first?.kind === 'input' ? [first.text, second] : [undefined, first];
    const printed = await outputOf(text, { input });
    if (output?.kind === 'output') assert.equal(printed.replace(/ +$/gm, '').trimEnd(), output.text.trimEnd());
  },
  /** Each `fullbasic` line succeeds beside a copy of examples/. Other lines run the project's own tools, and are too long for here. */
  sh(text) {
    const folder = copyOf('examples');
    for (const line of text.split('\n')) {
      const args = /^(?:fullbasic|npm start --) ([^#]+)/.exec(line)?.[1].trim().split(/ +/);
      const result = args && fullbasic(args, folder);
      if (result) assert.equal(result.status, 0, `${line}\n${result.stdout}${result.stderr}`);
      else assert.match(line, /^$|^(\w+=\S+ )*np[mx] /, 'Nothing can check this line. Put it in a `text` block.');
    }
  },
  repl: (text) => converses(text),
  /** A launch configuration or settings, with keys that exist. */
  json(text) {
    const { type, ...rest } = JSON.parse(text);
    const known = type === 'fullbasic'
      ? ['request', 'name', ...Object.keys(contributes.debuggers[0].configurationAttributes.launch.properties)]
      : Object.keys(contributes.configuration.properties);
    assert.deepEqual(Object.keys(rest).filter((key) => (type || key.startsWith('fullbasic.')) && !known.includes(key)), []);
  },
};

function anchorsOf(page: string): string[] {
  const prose = proseOf(page);
  const headings = [...prose.matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
  return [...headings, ...[...prose.matchAll(/<a id="([^"]+)"/g)].map(([, id]) => id)];
}

function linksOf(page: string): { file: string; anchor?: string }[] {
  return [...proseOf(page).replace(/`[^`\n]+`/g, '').matchAll(/(?<!\\)\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
    .map(([, target, anchor]) => ({ file: target ? path.posix.join(path.posix.dirname(page), target) : page, anchor }));
}

describe('the manual', () => {
  for (const page of pages.filter((name) => !testedElsewhere.includes(name))) {
    const blocks = blocksOf(page);
    for (const [index, { kind, text, line }] of blocks.entries()) {
      if (passiveKinds.includes(kind) || specialKinds[page]?.includes(kind)) continue;
      it(`has a true sample at ${page}:${line}`, () => (checks[kind] ?? assert.fail(`No test knows \`${kind}\` blocks.`))(text, blocks.slice(index + 1)));
    }
  }

  it('has a reference that is up to date', () => {
    for (const locale of ['en', 'ja'] as const) assert.ok(textOf(referenceFiles[locale]) === referencePage(locale), 'Run `npm run reference`.');
  });

  it('has no broken link', () => {
    const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
    const broken = pages.flatMap((page) => linksOf(page)
      .filter(({ file, anchor }) => !existsSync(path.join(root, file)) || (anchor && !anchors.get(file)?.includes(anchor)))
      .map(({ file, anchor = '' }) => `${page} -> ${file}#${anchor}`));
    assert.deepEqual(broken, []);
  });

  it('is listed in both READMEs, in one language or the other', () => {
    const subject = (file: string) => file.replace('.ja.md', '.md');
    for (const readme of ['README.md', 'README.ja.md']) {
      const linked = linksOf(readme).map(({ file }) => subject(file));
      assert.deepEqual(docs.filter((page) => !linked.includes(subject(page))), [], `Add a row to the table in ${readme}.`);
    }
  });

  it('names npm scripts and packages that exist', () => {
    const whole = pages.map(textOf).join('\n');
    assert.deepEqual([...whole.matchAll(/npm run (?:-s )?([a-z]+)/g)].map(([, name]) => name).filter((name) => !(name in scripts)), []);
    assert.deepEqual([...new Set([...whole.matchAll(/fullbasic-([\d.]+)\.(?:vsix|tgz)/g)].map(([, named]) => named))], [version]);
  });
});

describe('CONTRIBUTING.md', () => {
  it('names files that exist', () => {
    const files = [...proseOf('CONTRIBUTING.md').matchAll(/`([a-z-]+\/[\w./-]*)`/g)].map(([, file]) => file);
    assert.deepEqual(files.filter((file) => !existsSync(path.join(root, file))), []);
  });

  it('adds a working function with the two edits that it shows', function () {
    this.timeout(300_000);
    const copy = copyOf('language', 'interpreter', 'disk', 'runner', 'test', 'grammar', 'tsconfig.json', '.mocharc.json');
    symlinkSync(path.join(root, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
    const samples = samplesOf('CONTRIBUTING.md', 'ts');
    for (const [index, name] of ['language/catalogue/strings.ts', 'interpreter/library/strings.ts'].entries()) {
      const file = path.join(copy, name);
      writeFileSync(file, readFileSync(file, 'utf8').replace(/^export const .*[[{]\n/m, (opening) => opening + samples[index]));
    }
    const args = ['node_modules/mocha/bin/mocha.js', 'language/catalogue/catalogue.test.ts', '--reporter', 'spec', '--no-color'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: copy, encoding: 'utf8' });
    assert.equal(status, 0, stdout.slice(-2000) + stderr);
    assert.match(stdout, /has an example of REVERSE\$/);
  });
});
