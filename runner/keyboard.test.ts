import assert from 'node:assert/strict';
import { Keyboard } from './keyboard';
import type { Command } from './protocol';

function typing(keys: string[], visible = true, typed = '') {
  const result = { sent: [] as (Command | 'stop')[], screen: '' };
  const keyboard = new Keyboard({ write: (text) => (result.screen += text), columns: () => 80 }, {
    send: (command) => result.sent.push(command),
    stop: () => result.sent.push('stop'),
  });
  keyboard.noteOutput('first\n名前? ');
  keyboard.grant({ kind: 'line', visible, typed });
  for (const key of keys) keyboard.type(key);
  return result;
}

describe('the keyboard', () => {
  it('edits a line after the prompt', () => {
    const { sent, screen } = typing(['𠮷田', '\x7f', '野', '\x1b[D', '\x1b[D', 'Ms ', '\r']);
    assert.deepEqual(sent, [{ kind: 'line', text: 'Ms 𠮷野' }]);
    assert.ok(screen.includes('名前? ') && !screen.includes('first'));
  });

  it('starts from what was typed ahead', () => assert.deepEqual(typing(['3\r'], true, '12').sent, [{ kind: 'line', text: '123' }]));
  it('shows nothing when echo is off', () => assert.equal(typing(['secret\r'], false).screen, ''));
  it('stops the program on Ctrl-C', () => assert.deepEqual(typing(['a', '\x03']).sent, ['stop']));
  it('ends the input on Ctrl-D', () => assert.deepEqual(typing(['\x04']).sent, [{ kind: 'end-of-input' }]));

  it('keeps the rest of a paste for later', () => {
    assert.deepEqual(typing(['1\r\n2\r3']).sent, [{ kind: 'line', text: '1' }, { kind: 'keys', text: '2\r3' }]);
  });
});
