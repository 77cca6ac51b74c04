import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { eventually, folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const endless = (color: number) => `SET AREA COLOR ${color}\nPLOT AREA: 0,0; 1,0; 1,1; 0,1\nDO\nWAIT DELAY 1\nLOOP\nEND\n`;

describe('two programs at once in the real editor', function () {
  const folder = folderWith({ 'red.bas': endless(4), 'blue.bas': endless(2) });
  let editor: Workbench;
  editorOfSuite(this, (opened) => (editor = opened), folder);

  const panel = (index: number) => editor.page.locator('iframe.webview').nth(index).contentFrame().frameLocator('#active-frame');
  const colorIn = (index: number) => panel(index).locator('.picture')
    .evaluate((canvas: HTMLCanvasElement) => [...canvas.getContext('2d')!.getImageData(9, 9, 1, 1).data].slice(0, 3).join());

  it('have a panel each', async () => {
    for (const [name, color] of [['red.bas', 'ff0000'], ['blue.bas', '0000ff']]) {
      await editor.openFile(name);
      await editor.command('Full BASIC: Run Program');
      await editor.page.locator('.tab.active').getByText(`Graphics: ${name}`).waitFor();
      // For a moment the panel before it is there too.
      await editor.insist(() => editor.pixelBecomes(9, 9, color));
    }
  });

  it('show both pictures when one panel is moved off the other', async () => {
    await editor.command('View: Focus Last Editor Group');
    await editor.command('View: Move Editor into Group Below');
    await eventually(async () => (await Promise.all([0, 1].map(colorIn))).sort().join(' ') === '0,0,255 255,0,0');
  });

  it('save the picture of the panel that is asked, as PNG', async () => {
    await panel(await colorIn(0) === '255,0,0' ? 0 : 1).getByText('PNG').click();
    await eventually(async () => (await editor.page.locator('.quick-input-box input').inputValue()).endsWith('red.png'));
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.page.locator('.explorer-item').getByText('red.png').waitFor();
    await editor.insist(async () => {
      const { width, data } = PNG.sync.read(readFileSync(path.join(folder, 'red.png')));
      assert.deepEqual([width, ...data.subarray(4 * (9 * width + 9)).subarray(0, 3)], [801, 255, 0, 0]);
    });
  });
});
