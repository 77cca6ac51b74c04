import assert from 'node:assert/strict';
import { folderWith, fullbasic } from '../test/command-line';
import { textOf } from '../test/manual-pages';

const folder = folderWith({});
const commands = ['run', 'repl', 'check', 'format', 'renumber', 'convert', 'build', 'lsp', 'dap'];

describe('the help of the command line', () => {
  for (const command of commands) {
    it(`explains ${command} and its options in both languages, as the manual has it`, () => {
      for (const [lang, letters] of [['en', /[a-z]\./], ['ja', /[ぁ-ん]/]] as const) {
        const { status, stdout } = fullbasic([command, '--help', '--lang', lang], folder);
        const [, synopsis, ...rest] = stdout.split('\n');
        const explanation = rest.join('\n');
        assert.equal(status, 0);
        assert.match(explanation, letters);
        assert.ok(textOf('docs/command-line.md').includes(`${synopsis.trim()}\n`), `Put this in docs/command-line.md: ${synopsis}`);
        // repl refers to run for its options, and --stdio changes nothing.
        const options = command === 'repl' ? [] : synopsis.match(/--(?!stdio)[a-z-]+/g) ?? [];
        assert.deepEqual(options.filter((option) => !explanation.includes(option)), []);
      }
    });
  }

  it('lists every command', () => {
    const { stdout } = fullbasic(['--help'], folder);
    assert.deepEqual(commands.filter((command) => !new RegExp(`^  (lsp, )?${command}\\b`, 'm').test(stdout)), []);
  });

  for (const [typed, meant] of [['renmuber', 'renumber'], ['RUN', 'run'], ['run a.bas --pgn a.png', '--png'], ['format a.bas --wirte', '--write']]) {
    it(`suggests ${meant} for ${typed}`, () => {
      const { status, stderr } = fullbasic(typed.split(' '), folder);
      assert.deepEqual([status, /Did you mean "(.*)"/.exec(stderr)?.[1]], [64, meant]);
    });
  }
});
