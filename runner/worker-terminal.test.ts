import assert from 'node:assert/strict';
import { WorkerTerminal } from './worker-terminal';

const aside = { en: 'Type.', ja: '入力。' };

function readAside(interactive: boolean) {
  const [handlers, shown, wishes, written] = [{}, [], [], []];
  const mailbox = {
    on: (kind, handler) => (handlers[kind] = handler),
    poll: () => undefined,
    show: ({ text }) => shown.push(text),
    post: ({ wish }) => wishes.push(wish),
    waitUntil: () => (interactive ? handlers.line({ text: '5' }) : handlers.keys({ text: '5\n' }), true),
  };
  const terminal = new WorkerTerminal({ write: (text) => written.push(text) }, mailbox, interactive);
  return { reply: terminal.readLine({ echo: false, aside }), shown, wishes, written };
}

describe('INPUT that is kept out of the output', () => {
  it('tells a person that it waits, and shows their typing', () => {
    assert.deepEqual(readAside(true), { reply: { text: '5' }, shown: [aside], wishes: [{ kind: 'line', visible: true, typed: '' }], written: [] });
  });

  it('says nothing to a pipe', () => {
    const { reply, shown, written } = readAside(false);
    assert.deepEqual([reply, shown, written], [{ text: '5' }, [], []]);
  });
});
