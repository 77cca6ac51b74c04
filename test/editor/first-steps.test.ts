import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { exampleCaptions } from '../../language/messages/examples';
import { eventually, folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const isLoaded = (images: Locator) => images.evaluateAll((all: HTMLImageElement[]) => all.length > 0 && all.every((image) => image.naturalWidth > 0));

const settings = { 'editor.hover.enabled': true, 'workbench.startupEditor': 'welcomePage' };

describe('the first five minutes in the real editor, in Japanese', function () {
  let editor: Workbench;
  editorOfSuite(this, (opened) => (editor = opened), folderWith({ 'notes.txt': '' }), { locale: 'ja', settings });

  it('has a walkthrough with a picture at each step', async () => {
    await editor.command('Full BASIC: Get Started');
    await editor.page.locator('.getting-started-step').getByText('プログラムを書いて実行する').waitFor();
    for (const step of ['help', 'arithmetic', 'debug', 'examples', 'write']) {
      await editor.page.locator(`.getting-started-step[data-step-id$="#${step}"] h3`).click();
      await eventually(() => isLoaded(editor.page.locator(`.getting-started-media img[srcset*="${step}-light-ja"]`)));
    }
  });

  it('starts a new program from it, and runs that on F5', async () => {
    await editor.page.locator('.getting-started-step').getByText('新しい BASIC ファイル').click();
    await editor.status.getByText('10進15桁').waitFor();
    await editor.page.keyboard.type('print 1/3 + sin(0)\n');
    await editor.showsLines('PRINT 1/3 + SIN(0)', 'END');
    await editor.page.keyboard.press('F5');
    await editor.terminalShows(/\.333333333333333\s+終了しました/);
    await editor.runEnds();
  });

  it('runs it in the arithmetic that is chosen in the status bar', async () => {
    await editor.chooseInStatusBar('10進15桁', '有理数');
    await editor.status.getByText('有理数').waitFor();
    await editor.titleButton('プログラムを実行');
    await editor.terminalShows(/1\/3\s+終了しました/);
    await editor.runEnds();
    await editor.chooseInStatusBar('有理数', '10進15桁');
    await editor.status.getByText('10進15桁').waitFor();
  });

  it('explains SIN on hover', () => editor.insist(async () => {
    // A line that is drawn anew under the pointer loses its hover.
    await editor.status.hover();
    await editor.line('PRINT').getByText('SIN', { exact: true }).hover();
    await editor.page.locator('.monaco-hover').getByText(/正弦/).first().waitFor();
  }));

  it('opens the reference', async () => {
    await editor.command('Full BASIC: Open Language Reference');
    await editor.panel.getByRole('heading', { name: '文と関数の一覧' }).waitFor();
    await editor.command('View: Close Editor');
    await editor.page.locator('iframe.webview').waitFor({ state: 'detached' });
  });

  it('shows the examples with their pictures, and opens a copy that draws', async () => {
    await editor.command('Full BASIC: Open Example…');
    await editor.panel.getByRole('heading', { name: 'BASIC のサンプル' }).waitFor();
    await eventually(() => isLoaded(editor.panel.locator('img')));
    assert.equal(await editor.panel.locator('a').count(), Object.keys(exampleCaptions).length);
    await editor.panel.getByText('関数のグラフ').click();
    await editor.line('SET WINDOW').click();
    await editor.page.locator('iframe.webview').waitFor({ state: 'detached' });
    await editor.page.keyboard.press('F5');
    await editor.terminalShows(/x = 3/);
    await editor.pixelBecomes(480, 540, 'ff0000');
    await editor.runEnds();
  });

  it('runs it again on F5 in the picture', async () => {
    await editor.line('DRAW GRID').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.insertText('\nPRINT "again"');
    await editor.panel.getByText('1:1').click();
    await editor.page.locator('.editor-group-container.active .tab.active').getByText('グラフィックス').waitFor();
    await editor.page.keyboard.press('F5');
    await editor.terminalShows(/again/);
  });
});
