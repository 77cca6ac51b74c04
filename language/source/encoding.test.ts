import assert from 'node:assert/strict';
import { decodeSource } from '../../disk/source-file';
import { outputOf, runBasic } from '../../test/run-basic';
import { encode, type Encoding } from './encoding';

const hex = (text: string) => Buffer.from(text, 'hex');
const saved = (text: string, encoding: Encoding) => Buffer.from(encode(text, encoding) as Uint8Array);
const program = 'REM 円の面積\nLET 半径 = 2\nPRINT "表示は"; 半径\nDATA ソ\nEND\n';

describe('files as people save them', () => {
  it('are encoded as the code tables say', () => {
    assert.deepEqual([saved('表あ〜¥', 'shift_jis'), saved('表あ', 'euc-jp'), saved('é€', 'windows-1252')], [hex('955c82a081605c'), hex('c9bda4a2'), hex('e980')]);
    assert.deepEqual(encode('a𠮷', 'shift_jis'), { unencodable: '𠮷' });
  });

  for (const encoding of ['utf-8', 'shift_jis', 'euc-jp', 'utf-16le', 'utf-16be'] as const) {
    for (const [form, change] of Object.entries({
      plain: (text: string) => text,
      'with CRLF and Ctrl-Z': (text: string) => `${text.replaceAll('\n', '\r\n')}\x1a`,
      'with CR, tabs, blanks and no last line end': (text: string) => text.replaceAll('\n', ' \r\r\t').trimEnd(),
      'with full-width spaces': (text: string) => text.replaceAll(' ', '\u3000'),
      ...(encoding.startsWith('utf') && { 'with a mark and non-breaking spaces': (text: string) => `\ufeff${text.replaceAll(' ', '\u00a0')}` }),
    })) {
      it(`run in ${encoding}, ${form}`, async () => {
        const source = decodeSource(saved(change(program), encoding));
        assert.ok('text' in source);
        assert.deepEqual([source.encoding, await outputOf(source.text)], [encoding, '表示は 2 \n']);
      });
    }

    it(`are read and added to as data in ${encoding}`, async () => {
      const mark = encoding.startsWith('utf') ? '\ufeff' : '';
      const source = 'OPEN #1: NAME "f"\nINPUT #1: n, a$\nLINE INPUT #1: b$\nPRINT n; a$; b$\nPRINT #1: "追加"';
      const { output, files } = await runBasic(source, { files: { f: saved(`${mark}1,東京です\r\nお表\r`, encoding) } });
      assert.deepEqual([output, files.contents.get('/f')], [' 1 東京ですお表\n', saved(`${mark}1,東京です\r\nお表\r追加\n`, encoding)]);
    });
  }

  for (const [text, encoding] of [
    ['PRINT "café crème, Größe, 20°C"', 'windows-1252'], ['REM déjà vu, señor', 'windows-1252'], ['PRINT "円"', 'shift_jis'],
    ['PRINT "x座標"', 'shift_jis'], ['PRINT "ｺﾝﾆﾁﾊ"', 'shift_jis'], ['PRINT "こんにちは"', 'euc-jp'], ['PRINT "θ=π"', 'shift_jis'],
  ] as const) {
    it(`are told apart: ${text} in ${encoding}`, () => assert.deepEqual(decodeSource(saved(text, encoding)), { text, encoding }));
  }

  it('never lose a character in silence', async () => {
    const { fatal } = await runBasic('OPEN #1: NAME "f", ACCESS OUTPUT\nPRINT #1: "𠮷"', { files: { f: saved('日本語です\n', 'shift_jis') } });
    assert.match(fatal!.message.en, /shift_jis, which has no `𠮷`/);
  });

  it('are refused when they are binary', () => assert.ok('problem' in decodeSource(hex('89504e470d0a000000ff'))));
});
