// npm run screenshot [-- en|ja]: takes the pictures of the READMEs and the walkthrough in the real editor.
import path from 'node:path';
import { arithmeticLabels } from '../language/messages/editor';
import type { Locale } from '../language/messages/text';
import { eventually } from '../test/command-line';
import { Workbench } from '../test/editor/workbench';
import { bundle } from './bundle';
import { root } from './paths';

const examples = path.join(root, 'examples');
const settings = {
  'window.autoDetectColorScheme': true,
  'breadcrumbs.enabled': false,
  'editor.hover.enabled': true,
  'editor.fontSize': 13,
  'editor.scrollBeyondLastLine': false,
  'debug.toolBarLocation': 'commandCenter',
};
const firstProgram = 'FOR n = 1 TO 5\nPRINT n, SQR(n)\nNEXT n\nPRINT 1 + 2';
const sizes = { readme: { width: 1280, height: 800 }, walkthrough: { width: 840, height: 600 } };

class Photographer {
  constructor(private readonly editor: Workbench, private readonly locale: Locale) {}

  async debugging(): Promise<void> {
    const { editor } = this;
    await editor.page.setViewportSize(sizes.readme);
    await editor.openFile('graph.bas');
    await editor.page.keyboard.press('Control+End');
    await editor.breakAt(/^END$/);
    await editor.page.keyboard.press('F5');
    await editor.terminalShows(/x = 3/);
    await editor.pixelBecomes(480, 540, 'ff0000');
    await editor.page.locator('.debug-variables').getByText('slope').waitFor();
    await editor.panel.locator('.picture').hover(await editor.canvasPoint(0.7, 0.7));
    await this.take('dark', `docs/images/debugging-${this.locale}.png`);
    await editor.page.setViewportSize(sizes.walkthrough);
    await editor.command('View: Close Primary Side Bar');
    await editor.command('View: Toggle Panel Visibility');
    await this.takeStep('debug');
    await editor.page.keyboard.press('Shift+F5');
    await editor.command('Remove All Breakpoints');
    await editor.command('View: Close All Editor Groups');
  }

  async gallery(): Promise<void> {
    const { editor } = this;
    await editor.command('Full BASIC: Open Example…');
    await eventually(() => editor.panel.locator('img').last().evaluate((image: HTMLImageElement) => image.naturalWidth > 0));
    await this.takeStep('examples');
    await editor.page.setViewportSize(sizes.readme);
    await this.take('light', `docs/images/examples-${this.locale}.png`);
    await editor.page.setViewportSize(sizes.walkthrough);
    await editor.command('View: Close All Editor Groups');
  }

  async firstProgram(): Promise<void> {
    const { editor } = this;
    const arithmetic = editor.status.getByText(arithmeticLabels.decimal[this.locale]);
    await editor.command('Full BASIC: New BASIC File');
    await arithmetic.waitFor();
    await editor.page.keyboard.type(firstProgram, { delay: 100 });
    await editor.page.keyboard.press('F5');
    await editor.terminalShows(/2\.236[^]*\d\.\d+ (s|秒)/);
    await this.takeStep('write');
    await editor.command('View: Toggle Panel Visibility');
    await this.takeStep('arithmetic', async () => {
      if (!(await editor.page.locator('.quick-input-list').isVisible())) await arithmetic.click();
    });
    await editor.page.keyboard.press('Escape');
    await this.takeStep('help', async () => {
      // A hover that is open keeps the colours of the other theme.
      await editor.status.hover();
      await editor.page.locator('.monaco-hover:visible').getByText('3005').waitFor({ state: 'hidden' });
      await editor.line('SQR').getByText('SQR').hover();
      await editor.page.locator('.monaco-hover:visible').getByText('3005').waitFor();
    });
  }

  private async takeStep(step: string, pose?: () => Promise<void>): Promise<void> {
    for (const theme of ['light', 'dark'] as const) await this.take(theme, `media/walkthrough/${step}-${theme}-${this.locale}.png`, pose);
  }

  private async take(theme: 'light' | 'dark', file: string, pose?: () => Promise<void>): Promise<void> {
    const { page } = this.editor;
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`.monaco-workbench.${theme === 'dark' ? 'vs-dark' : 'vs'}`).waitFor();
    // Nothing tells when the editor has finished laying itself out and colouring the text.
    await page.waitForTimeout(2000);
    await pose?.();
    await page.waitForTimeout(500);
    await page.screenshot({ path: path.join(root, file) });
  }
}

async function photograph(locale: Locale): Promise<void> {
  const editor = await Workbench.open(examples, { settings, locale });
  const photographer = new Photographer(editor, locale);
  try {
    await photographer.debugging();
    await photographer.gallery();
    await photographer.firstProgram();
  } catch (error) {
    await editor.page.screenshot({ path: path.join(root, '.cache', 'screenshot-failure.png') });
    throw error;
  } finally {
    await editor.close();
  }
}

void bundle().then(async () => {
  const chosen = process.argv.slice(2);
  for (const locale of ['en', 'ja'] as const) if (chosen.length === 0 || chosen.includes(locale)) await photograph(locale);
});
