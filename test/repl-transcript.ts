import assert from 'node:assert/strict';
import { folderWith, fullbasic } from './command-line';

/** Types the lines that follow a prompt, and expects the whole text back. Lines marked `!!` are expected on stderr. */
export function converses(transcript: string, { folder = folderWith({}), args = [] as string[] } = {}): void {
  const lines = transcript.trim().split('\n').map((line) => line.replace(/^ {4}/, ''));
  const typed = lines.flatMap((line) => /^[>.?] (.*)/.exec(line)?.[1] ?? []);
  const { stdout, stderr, status } = fullbasic(['repl', ...args], folder, `${typed.join('\n')}\n`);
  const messages = stderr.split('\n').filter((line) => /^\S/.test(line));
  const expected = lines.flatMap((line) => /^!! (.*)/.exec(line)?.[1] ?? []);
  assert.deepEqual(messages.map((line, index) => (line.includes(expected[index]) ? expected[index] : line)), expected);
  assert.deepEqual(stdout.replace(/ +$/gm, '').split('\n'), [...lines.filter((line) => !line.startsWith('!!')), '>', '']);
  assert.equal(status, 0);
}
