import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { type Encoding, encode } from '../../language/source/encoding';
import { executable, folderWith, fullbasic } from '../command-line';
import { sessionsOfSuite } from '../debug-session';

const saved = (text: string, encoding: Encoding) => encode(text.replaceAll('\n', '\r\n'), encoding) as Uint8Array;

describe('a folder that comes from Windows', () => {
  for (const [encoding, mark, word] of [
    ['utf-8', '\ufeff', 'こんにちは'], ['shift_jis', '', 'こんにちは表'], ['euc-jp', '', 'こんにちは'], ['utf-16le', '\ufeff', 'こんにちは'],
    ['utf-16be', '', 'こんにちは'], ['windows-1252', '', 'Größe – 5 €'],
  ] as const) {
    it(`runs with its program, library, data and piped input in ${encoding}`, () => {
      const folder = folderWith({
        'MAIN.BAS': saved(`${mark}OPEN #1: NAME "data\\words.txt"\nLINE INPUT #1: a$\nLINE INPUT b$\nPRINT "${word}"; a$; f$(b$)\nEND\nMERGE "tools.lib"\n\x1a`, encoding),
        'Library/TOOLS.LIB': saved(`${mark}EXTERNAL FUNCTION f$(s$)\nLET f$ = "${word}" & s$\nEND FUNCTION`, encoding),
        'Data/WORDS.TXT': saved(`${mark}${word}\nand a second line\n\x1a`, encoding),
      });
      const input = saved(`${mark}${word}\nand a second line\n`, encoding);
      const { stdout, stderr } = spawnSync(process.execPath, [executable, 'run', 'MAIN.BAS'], { cwd: folder, input, encoding: 'utf8' });
      assert.deepEqual([stdout, stderr], [`? ${word}\n${word.repeat(4)}\n`, '']);
    });
  }

  it("finds the nearest of Decimal BASIC's libraries from a folder of samples", () => {
    const library = (word: string) => `EXTERNAL SUB ${word[0]}\nPRINT "${word}"\nEND SUB`;
    const folder = folderWith({
      'SAMPLE/MATH/p.bas': 'CALL a\nCALL b\nEND\nMERGE "a.lib"\nMERGE "b.lib"',
      'Library/A.LIB': library('a far'), 'Library/B.LIB': library('b far'), 'SAMPLE/UserLib/B.LIB': library('b near'),
    });
    assert.equal(fullbasic(['run', 'SAMPLE/MATH/p.bas'], folder).stdout, 'a far\nb near\n');
  });

  const debug = sessionsOfSuite();

  it('takes a breakpoint in a path with spaces and kanji', async () => {
    const folder = folderWith({ '三年 二組/課題 1.BAS': saved('REM 課題です\nLET 合計 = 1\nPRINT 合計\nEND\n', 'shift_jis') });
    const program = path.join(folder, '三年 二組', '課題 1.BAS');
    const session = debug([]);
    await session.initializeRequest();
    await session.breakAt([3], program);
    await session.configurationDoneRequest();
    await session.launchRequest({ program } as Dap.LaunchRequestArguments);
    assert.equal(await session.stopped(), 'breakpoint 3');
  });

  it('may have ¥ in a path, and a library that is checked alone', () => {
    const folder = folderWith({ 'p.bas': 'CALL s\nEND\nMERGE "lib¥a.lib"', 'LIB/A.LIB': 'EXTERNAL SUB s\nPRINT "ok"\nEND SUB' });
    assert.deepEqual([fullbasic(['run', 'p.bas'], folder).stdout, fullbasic(['check', 'LIB/A.LIB'], folder).stdout], ['ok\n', '']);
  });
});
