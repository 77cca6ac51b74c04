import type { Text } from './text';

/** What the extension says in VS Code. */
export const clientMessages = {
  openAProgram: (): Text => ({ en: 'Open a BASIC program (.bas) first.', ja: 'まず BASIC のプログラム (.bas) を開いてください。' }),
  untrusted: (): Text => ({
    en: 'Programs do not run in Restricted Mode. Trust this folder to run them.',
    ja: '制限モードではプログラムを実行できません。実行するには、このフォルダーを信頼してください。',
  }),
  finished: (seconds: string): Text => ({ en: `Finished in ${seconds} s.`, ja: `終了しました（${seconds} 秒）。` }),
  notStarted: (): Text => ({ en: 'The program has errors, so it was not run.', ja: 'プログラムに誤りがあるため、実行しませんでした。' }),
  nothingDrawnYet: (): Text => ({ en: 'No program has drawn anything yet.', ja: 'まだ何も描かれていません。' }),
  graphicsOf: (name: string): Text => ({ en: `Graphics: ${name}`, ja: `グラフィックス: ${name}` }),
  cannotSave: (file: string, reason: string): Text => ({ en: `Cannot save ${file}: ${reason}`, ja: `${file} を保存できません: ${reason}` }),
  saved: (file: string): Text => ({ en: `Saved ${file}`, ja: `${file} を保存しました` }),
  drawnBy: (line: number): Text => ({ en: `Drawn by line ${line}.`, ja: `${line} 行目で描かれました。` }),
  notDrawn: (): Text => ({ en: 'Nothing was drawn here.', ja: 'ここには何も描かれていません。' }),
  otherEncoding: (name: string, encoding: string): Text => ({
    en: `${name} is written in ${encoding}, but was opened in another encoding. Saving it like this would destroy its text.`,
    ja: `${name} は ${encoding} で書かれていますが、別の文字コードで開かれています。このまま保存すると文字が壊れます。`,
  }),
  reopen: (encoding: string): Text => ({ en: `Reopen as ${encoding}`, ja: `${encoding} で開き直す` }),
};

/** The words in the graphics panel. */
export const panelMessages = {
  picture: {
    en: 'Picture. The arrow keys move the pointer, Enter clicks, and plus and minus zoom.',
    ja: '描画領域。矢印キーでポインターを動かし、Enter でクリック、+ と - で拡大・縮小します。',
  },
  fit: { en: 'Fit', ja: '全体' },
  fitHint: { en: 'Fit the picture to the panel (0)', ja: '図全体を表示 (0)' },
  actualHint: { en: 'Actual size (1)', ja: '等倍で表示 (1)' },
  zoomInHint: { en: 'Zoom in (+, or Ctrl and the wheel)', ja: '拡大 (+ または Ctrl+ホイール)' },
  zoomOutHint: { en: 'Zoom out (-)', ja: '縮小 (-)' },
  copy: { en: 'Copy', ja: 'コピー' },
  copyHint: { en: 'Copy the picture', ja: '図をコピー' },
  pngHint: { en: 'Save as PNG', ja: 'PNG で保存' },
  svgHint: { en: 'Save as SVG, with lines and text as vectors', ja: 'SVG で保存（線と文字はベクター）' },
  copied: { en: 'Copied.', ja: 'コピーしました。' },
  notCopied: { en: 'The browser did not allow copying. Save as PNG instead.', ja: 'コピーが許可されませんでした。PNG で保存してください。' },
  clickForLine: { en: 'Click a point to see the line that drew it.', ja: 'クリックすると、その点を描いた行へ移動します。' },
  usesMouse: { en: 'The program is watching the mouse. Alt+click finds a line.', ja: 'プログラムがマウスを使っています。Alt+クリックで行へ移動します。' },
  usesKeys: { en: 'The program is watching the keys that you press here.', ja: 'ここで押したキーがプログラムに伝わります。' },
  waitsForPoint: { en: 'The program is waiting: click a point.', ja: '入力待ち: 点をクリックしてください。' },
  waitsForPoints: { en: 'The program is waiting: click points, then Done.', ja: '入力待ち: 点を順にクリックし、「完了」を押してください。' },
  waitsForValue: { en: 'The program is waiting: set the slider, then OK.', ja: '入力待ち: スライダーを動かして「OK」を押してください。' },
  waitsForChoice: { en: 'The program is waiting: choose one.', ja: '入力待ち: 1 つ選んでください。' },
  done: { en: 'Done', ja: '完了' },
  noChoice: { en: 'None', ja: '選ばない' },
} satisfies Record<string, Text>;
