import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { folderWith, fullbasic, RunningCommand } from '../../../test/command-line';
import { MemoryFiles } from '../../../test/memory-files';
import { outputOf, runBasic } from '../../../test/run-basic';

const open = 'OPEN #1: NAME "f", ORGANIZATION KEYED, RECTYPE INTERNAL';
const listing = 'SET #1: POINTER BEGIN\nDO\nASK #1: KEY k$\nREAD #1, IF MISSING THEN EXIT DO: x\nPRINT k$; x;\nLOOP';
const sample = (name: string) => readFileSync(path.join(__dirname, '../../../test-fixtures/records', name));

/** Notes what the file holds after each write and truncation, and half-way through each write that adds to it. */
class WatchedFiles extends MemoryFiles {
  readonly states: Buffer[] = [];

  override open(name: string, access: 'read' | 'write') {
    const file = super.open(name, access);
    const note = () => this.states.push(this.contents.get('/f')!);
    return {
      ...file,
      write: (position: number, bytes: Uint8Array) => {
        const changesHeader = position > 0 && position < 30;
        for (const part of changesHeader ? [bytes] : [bytes.subarray(0, bytes.length >> 1), bytes]) {
          file.write(position, part);
          note();
        }
      },
      truncate: (size: number) => void [file.truncate(size), note()],
    };
  }
}

describe('the format of record files', () => {
  it('opens the samples of version 1', async () => {
    const files = { k: sample('keyed-v1.dat'), r: sample('relative-native-v1.dat') };
    assert.equal(await outputOf([
      'OPEN #1: NAME "k"', 'DO', 'ASK #1: KEY k$', 'READ #1, IF MISSING THEN EXIT DO: s$, x', 'PRINT k$; " "; s$; x', 'LOOP',
      'OPEN #2: NAME "r"', 'READ #2, NEXT, WITH "STRING*4, NUMERIC*3.2": s$, x', 'ASK #2: RECORD n, RECSIZE v$ m', 'PRINT s$; x; n; m',
    ].join('\n'), { files }), 'pi "circle" 3.14159265358979 \n佐藤 東京-1.5E-30 \ntea -2.5  4  80 \n');
  });

  it('opens a file whose line ends have become CRLF', async () => {
    const files = { f: sample('keyed-v1.dat').toString().replaceAll('\n', '\r\n') };
    assert.equal(await outputOf(`${open}\nWRITE #1, KEY "a": 1\nCLOSE #1\n${open}\nREAD #1: x\nREAD #1: s$, y\nPRINT x; s$`, { files }), ' 1 "circle"\n');
  });

  it('refuses a later version or a damaged file, and leaves it as it is', async () => {
    for (const [from, to, message] of [['RECORDS 1', 'RECORDS 2', /later release/], ['["delete"', '["delete', /damaged in the line at byte \d+/]] as const) {
      const text = sample('keyed-v1.dat').toString().replace(from, to);
      const { fatal, files } = await runBasic(`${open}\nWRITE #1, KEY "a": 1`, { files: { f: text } });
      assert.match(fatal!.message.en, message);
      assert.equal(files.text('f'), text);
    }
  });

  it('has every completed write, wherever a run is cut off, in compaction too', async () => {
    const files = new WatchedFiles();
    await outputOf(`${open}\nWRITE #1, KEY "a": 0\nWRITE #1, KEY "b": 0\nFOR i = 1 TO 1006\nREWRITE #1, KEY "a": i\nNEXT i`, { files });
    assert.ok(files.contents.get('/f')!.length < 400, 'it was compacted');
    const seen = new Set<string>();
    let latest = 0;
    for (const state of [...files.states.slice(0, 9), ...files.states.slice(-22)]) {
      const output = await outputOf(`${open}\nWRITE #1, KEY "z": 9\nCLOSE #1\n${open}\n${listing}`, { files: { f: state } });
      const [, count = 0] = /^(?:a (\d+) (?:b 0 )?)?z 9 $/.exec(output) ?? assert.fail(output);
      assert.ok(Number(count) >= latest && (Number(count) === 0 || output.includes('b')), output);
      latest = Number(count);
      seen.add(output);
    }
    assert.ok(latest === 1006 && seen.has('z 9 ') && seen.has('a 0 z 9 '), [...seen].join());
  });

  it('has every write that a killed process had reported', async () => {
    const folder = folderWith({
      'write.bas': `${open}\nDO\nLET n = n + 1\nWRITE #1, KEY STR$(n): n\nIF MOD(n, 5000) = 0 THEN PRINT n\nLOOP\nEND`,
      'count.bas': `${open}\nDO\nREAD #1, KEY STR$(n + 1), IF MISSING THEN EXIT DO: n\nLOOP\nPRINT n\nEND`,
    });
    const writer = new RunningCommand(['run', 'write.bas'], folder);
    await writer.printed('10000');
    writer.child.kill('SIGKILL');
    await writer.status;
    assert.ok(Number(fullbasic(['run', 'count.bas'], folder).stdout) >= Number(writer.stdout.trim().split(/\s+/).at(-1)));
  });

  it('refuses a device', function () {
    if (!statSync('/dev/null', { throwIfNoEntry: false })) return this.skip();
    const folder = folderWith({ 'p.bas': 'OPEN #1: NAME "/dev/null", ACCESS INPUT, ORGANIZATION RELATIVE\nEND' });
    assert.match(fullbasic(['run', 'p.bas'], folder).stderr, /7052/);
  });
});
