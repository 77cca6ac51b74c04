import assert from 'node:assert/strict';
import fc from 'fast-check';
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

  it('stay UTF-8 in spite of a stray byte', () =>
    assert.deepEqual(decodeSource(Buffer.concat([saved('PRINT "こんにちは" !', 'utf-8'), hex('e9')])), { text: 'PRINT "こんにちは" !\ufffd', encoding: 'utf-8' }));

  it('are never taken for damaged UTF-8 when they are Japanese', () => {
    const words = fc.string({ unit: fc.constantFrom(...'名前点数備考合計平均円周率表示入力結果のをはですますグラフ'), minLength: 4, maxLength: 30 });
    fc.assert(fc.property(words, fc.constantFrom('shift_jis' as const, 'euc-jp' as const), (text, encoding) => {
      const source = decodeSource(saved(`REM ${text}。\n`, encoding));
      return 'encoding' in source && source.encoding !== 'utf-8';
    }), { seed: 1, numRuns: 1000 });
  });

  for (const space of ['\t', '\u00a0', '\u3000']) {
    it(`may have ${escape(space)} for every space, in data too`, async () => {
      const source = 'OPEN #1: NAME "f"\nINPUT #1: a, b$, c$, SKIP REST\nPRINT a; & \n & b$; c$'.replaceAll(' ', space);
      assert.equal(await outputOf(source, { files: { f: ' 1 , b , "c" , d'.replaceAll(' ', space) } }), ' 1 bc\n');
    });
  }

  for (const [open, read] of [['', 'INPUT #1, IF MISSING THEN EXIT DO: a$, n'], [', RECTYPE CSV', 'READ #1, IF MISSING THEN EXIT DO: a$, n']]) {
    const source = `OPEN #1: NAME "f"${open}\nDO\n${read}\nPRINT a$; n;\nLOOP`;

    it(`may end in empty lines, for ${read}`, async () => assert.equal(await outputOf(source, { files: { f: 'a,1\r\nb,2\r\n\r\n' } }), 'a 1 b 2 '));

    for (const [f, cause] of [
      ['a\t1\n', /not by tabs/], ['a;1\nb;2\n', /not by semicolons/], ['a，1\n', /not by full-width ones/], ['a,１２\n', /has full-width characters/],
      ['a,1\n\nb,2\n', /Line 2 of "f" is empty/],
    ] as const) {
      it(`have the cause named in ${JSON.stringify(f)}, for ${read}`, async () => assert.match((await runBasic(source, { files: { f } })).fatal!.message.en, cause));
    }

    it(`have a bad line named, for ${read}`, async () =>
      assert.match((await runBasic(source, { files: { f: 'a,1\rb,2\rc,n/a\r' } })).fatal!.message.en, /Line 3 of "f" reads `c,n\/a`/));
  }

  it('may be CSV with every cell in quotes', async () => {
    const source = 'OPEN #1: NAME "f", RECTYPE CSV\nREAD #1: a$, b, c\nPRINT a$; b; c';
    assert.equal(await outputOf(source, { files: { f: '"1","-2.5",""\r\n' } }), '1-2.5  0 \n');
  });

  it('have the cause named when a number is in quotes', async () => {
    const { fatal } = await runBasic('OPEN #1: NAME "f"\nINPUT #1: n', { files: { f: '"1"\n' } });
    assert.match(fatal!.message.en, /quotes make it a string/);
  });

  it('have an empty line named when data follow it', async () => {
    const { fatal } = await runBasic('OPEN #1: NAME "f"\nDO\nINPUT #1, IF MISSING THEN EXIT DO: n\nLOOP', { files: { f: '1\n\n2\n' } });
    assert.match(fatal!.message.en, /Line 2 of "f" is empty/);
  });

  it('never lose a character in silence', async () => {
    const { fatal } = await runBasic('OPEN #1: NAME "f", ACCESS OUTPUT\nPRINT #1: "𠮷"', { files: { f: saved('日本語です\n', 'shift_jis') } });
    assert.match(fatal!.message.en, /shift_jis, which has no `𠮷`/);
  });

  it('are refused when they are binary', () => assert.ok('problem' in decodeSource(hex('89504e470d0a000000ff'))));
});
