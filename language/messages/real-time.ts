import { type Text, verbatim } from './text';

const joined = (texts: readonly Text[], en: string, ja: string): Text =>
  ({ en: texts.map((text) => text.en).join(en), ja: texts.map((text) => text.ja).join(ja) });

/** What a parallel section can be waiting for. */
export const awaited = {
  time: (): Text => ({ en: 'its time', ja: '時間の経過' }),
  keyboard: (): Text => ({ en: 'the keyboard', ja: 'キー入力' }),
  event: (name: string): Text => ({ en: `the event ${name}`, ja: `事象 ${name}` }),
  disconnected: (name: string): Text => ({ en: `the event ${name}, which is not connected`, ja: `CONNECT されていない事象 ${name}` }),
  sender: (name: string): Text => ({ en: `a SEND TO ${name}`, ja: `${name} への SEND` }),
  receiver: (name: string): Text => ({ en: `a RECEIVE FROM ${name}`, ja: `${name} からの RECEIVE` }),
  data: (name: string): Text => ({ en: `data from ${name}`, ja: `${name} からのデータ` }),
  seized: (name: string, holder: string): Text => ({ en: `${name}, which ${holder} has seized`, ja: `${holder} が占有している ${name}` }),
  all: (texts: readonly Text[]): Text => joined(texts, ' and ', '、'),
  any: (texts: readonly Text[]): Text => joined(texts, ' or ', '、または '),
};

export const realTimeMessages = {
  alreadyRunning: (name: string): Text => ({
    en: `${name} is still running, so it cannot be started again`, ja: `${name} は実行中なので、もう一度起動することはできません`,
  }),
  timedOut: (seconds: number, what: Text): Text => ({
    en: `the TIMEOUT of ${seconds} s ran out while waiting for ${what.en}`, ja: `${what.ja} を待つうちに TIMEOUT の ${seconds} 秒が過ぎました`,
  }),
  badTime: (text: string): Text => ({
    en: `"${text}" is not a time of day. Write it as "HH:MM:SS"`, ja: `"${text}" は時刻ではありません。"HH:MM:SS" の形で書いてください`,
  }),
  outsideDay: (seconds: number): Text => ({
    en: `${seconds} is not a time of day. Give the seconds after midnight, below 86400`,
    ja: `${seconds} は時刻ではありません。午前 0 時からの秒数を 86400 未満で指定してください`,
  }),
  waits: (name: string, line: number, what: Text): Text => ({
    en: `${name} waits at line ${line} for ${what.en}`, ja: `${name} は ${line} 行目で ${what.ja} を待っています`,
  }),
  deadlock: (waits: readonly Text[]): Text => {
    const list = joined(waits, '; ', '。');
    return { en: `deadlock, as no section can go on: ${list.en}`, ja: `どの並行単位も先へ進めません (デッドロック)。${list.ja}` };
  },
  badRecord: (name: string, line: string, fields: string): Text => ({
    en: `${name} gave "${line}", but carries ${fields}`, ja: `${name} から "${line}" を読みましたが、必要な値は ${fields} です`,
  }),
  thread: (name: string, what: Text | undefined): Text =>
    (what ? { en: `${name} (waits for ${what.en})`, ja: `${name} (${what.ja} を待機中)` } : verbatim(name)),
  state: (values: string, signals: number, holder: string | undefined): Text => joined([
    ...(values ? [verbatim(values)] : []),
    ...(signals > 0 ? [{ en: `signalled ×${signals}`, ja: `SIGNAL 済み ×${signals}` }] : []),
    ...(holder ? [{ en: `seized by ${holder}`, ja: `${holder} が占有中` }] : []),
  ], '; ', '; '),
  undeclaredEvent: { en: 'An event that the parallel sections share', ja: '並行単位どうしで使う事象' },
  undeclaredLock: { en: 'A name that one section at a time can seize', ja: '一度に 1 つの並行単位だけが占有できる名前' },
};
