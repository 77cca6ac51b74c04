import type { Text } from './text';

export interface ExampleCaption {
  readonly title: Text;
  readonly summary: Text;
}

const caption = (title: string, summary: string, japaneseTitle: string, japaneseSummary: string): ExampleCaption =>
  ({ title: { en: title, ja: japaneseTitle }, summary: { en: summary, ja: japaneseSummary } });

/** The programs in examples/, in the order that Open Example shows them: the simplest first. */
export const exampleCaptions: Readonly<Record<string, ExampleCaption>> = {
  graph: caption('Graph of a function', 'DEF, FOR and PLOT LINES', '関数のグラフ', 'DEF、FOR、PLOT LINES'),
  guess: caption('Guess the number', 'INPUT, IF and RND', '数当てゲーム', 'INPUT、IF、RND'),
  primes: caption('Prime numbers', 'The sieve of Eratosthenes, in an array', '素数', '配列を使ったエラトステネスのふるい'),
  sunflower: caption('Sunflower', 'A pattern from a single loop', 'ひまわり', '1 つのループで描く模様'),
  dice: caption('Ten dice', 'A simulation and its histogram', '10 個のさいころ', 'シミュレーションと度数分布'),
  tree: caption('Tree', 'A PICTURE that draws itself', '木', '自分自身を描く絵定義'),
  snowflake: caption('Koch snowflake', 'Recursion with SCALE, ROTATE and SHIFT', 'コッホ雪片', 'SCALE、ROTATE、SHIFT と再帰'),
  mandelbrot: caption('Mandelbrot set', 'A pixel at a time, in binary arithmetic', 'マンデルブロ集合', '2進モードで 1 画素ずつ描く'),
  surface: caption('Ripple', 'A surface in three dimensions', '波紋', '3 次元の曲面'),
  newton: caption("Newton's method", 'The basins of five complex roots', 'ニュートン法', '5 つの複素数解への収束のようす'),
  conformal: caption('Flow round a wing', 'A conformal map, in complex arithmetic', '翼のまわりの流れ', '複素数モードによる等角写像'),
  pendulums: caption('Pendulums', 'An animation', '振り子', 'アニメーション'),
  harmonograph: caption('Harmonograph', 'Tune it with sliders', 'ハーモノグラフ', 'スライダーで形を変える'),
  kaleidoscope: caption('Kaleidoscope', 'Draw with the mouse', '万華鏡', 'マウスで描く'),
  invoice: caption('Invoice', 'Fixed decimal and PRINT USING', '請求書', '固定小数点と PRINT USING'),
  'address-book': caption('Address book', 'A KEYED file that outlasts the run', '住所録', '次の実行にも残る KEYED ファイル'),
  philosophers: caption('Dining philosophers', 'Parallel sections that share forks', '食事する哲学者', 'フォークを分け合う並行単位'),
};

export const galleryMessages = {
  title: { en: 'BASIC Examples', ja: 'BASIC のサンプル' },
  instruction: {
    en: 'Click one to open a copy that you can change. Then press F5 to run it.',
    ja: 'クリックすると、自由に書き換えられるコピーが開きます。F5 キーで実行します。',
  },
} satisfies Record<string, Text>;
