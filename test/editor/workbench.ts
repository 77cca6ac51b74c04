import { once } from 'node:events';
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { findBrowser } from '../../scripts/editor/browser';
import { type CodeServer, startCodeServer } from '../../scripts/editor/code-server';
import { eventually, folderWith } from '../command-line';

const quietSettings = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.editor.enablePreview': false,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  // On a busy machine these come late, and cover what is to be clicked or close the menu that has just opened.
  'editor.hover.enabled': false,
  'editor.lightbulb.enabled': 'off',
  'workbench.hover.delay': 3_600_000,
  'workbench.quickOpen.closeOnFocusLost': false,
  // Puts the terminal's text in the page, where it can be read.
  'terminal.integrated.gpuAcceleration': 'off',
};

/** Later attempts wait longer, so that a dropped key costs little and a slow machine still gets there. */
const patience = { usual: 60_000, attempts: [5000, 10_000, 10_000, 20_000, 60_000] };

/** Real VS Code in a real browser, with the packaged extension installed, worked as a person would work it. */
export class Workbench {
  private constructor(readonly page: Page, private readonly browser: Browser, readonly server: CodeServer) {}

  static async open(folder: string, { settings = {}, deviceScaleFactor = 1, locale = 'en-US', asksForTrust = false } = {}): Promise<Workbench> {
    const server = await startCodeServer(folderWith({}), { ...quietSettings, ...settings }, asksForTrust);
    process.on('exit', () => server.process.kill());
    const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor, locale, permissions });
    page.setDefaultTimeout(patience.usual);
    // What a language pack would set. The extension is then translated, and VS Code's own words are not.
    if (locale === 'ja') await page.addInitScript("globalThis._VSCODE_NLS_LANGUAGE = 'ja'");
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('input[name=password]').fill(server.password);
    await page.keyboard.press('Enter');
    await page.locator('.explorer-item').first().waitFor();
    return new Workbench(page, browser, server);
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.server.process.kill();
    await once(this.server.process, 'exit');
  }

  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  get status(): Locator {
    return this.page.locator('.statusbar');
  }

  /** Repeats some steps until they all succeed, as a person does when VS Code drops a key. They must be safe to repeat. */
  async insist(steps: () => Promise<unknown>): Promise<void> {
    let fault: unknown;
    for (const timeout of patience.attempts) {
      this.page.setDefaultTimeout(timeout);
      try {
        return void (await steps());
      } catch (error) {
        fault = error;
      } finally {
        this.page.setDefaultTimeout(patience.usual);
      }
      await this.page.waitForTimeout(timeout / 10);
    }
    throw fault;
  }

  /** In another language the English title stands below the translated one, and is found too. */
  command(title: string): Promise<void> {
    return this.insist(async () => {
      // A palette that opened before the extension was known would never list its commands.
      await this.closeQuickPick();
      await this.status.focus();
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(`>${title}`);
      await this.choose(title);
    });
  }

  /** Clicks an item of the status bar, and one of the choices that it offers. */
  chooseInStatusBar(item: string | RegExp, choice: string): Promise<void> {
    return this.insist(async () => {
      await this.closeQuickPick();
      await this.status.getByText(item).click();
      await this.choose(choice);
    });
  }

  private async closeQuickPick(): Promise<void> {
    const box = this.page.locator('.quick-input-box input');
    if (await box.isVisible()) await box.press('Escape');
  }

  private async choose(label: string): Promise<void> {
    await this.page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click();
  }

  async openFile(name: string): Promise<void> {
    // Otherwise it could open over the graphics panel.
    if ((await this.page.locator('.editor-group-container').count()) > 1) await this.command('View: Focus First Editor Group');
    const item = this.page.locator('.explorer-item').getByText(name, { exact: true });
    if (!(await item.isVisible())) await this.command('File: Focus on Files Explorer');
    await this.insist(async () => {
      await item.dblclick();
      await this.page.locator(`.monaco-editor.focused[data-uri$="/${encodeURIComponent(name)}"]`).waitFor();
    });
    await this.status.getByText('Full BASIC', { exact: true }).waitFor();
  }

  line(text: string | RegExp): Locator {
    return this.page.locator('.editor-instance .view-line').filter({ hasText: text }).first();
  }

  /** The lines in view, without their indentation. */
  async lines(): Promise<string[]> {
    const shown = await this.page.locator('.editor-instance .view-line').evaluateAll((rows: HTMLElement[]) =>
      rows.sort((a, b) => a.offsetTop - b.offsetTop).map((row) => row.textContent));
    return shown.map((text) => text!.replaceAll('\u00a0', ' ').replaceAll('\u200b', '').replace(/ +/g, ' ').trim());
  }

  async showsLines(...wanted: string[]): Promise<void> {
    let seen: string[] = [];
    await eventually(async () => {
      seen = await this.lines();
      return wanted.every((line) => seen.includes(line));
    }, () => `${wanted} among ${seen}`);
  }

  async breakAt(text: string | RegExp): Promise<void> {
    await this.line(text).click();
    // Until the extension is active, F9 does nothing.
    const dot = this.page.locator('.margin .codicon-debug-breakpoint').first();
    await this.insist(async () => {
      if (!(await dot.isVisible())) await this.page.keyboard.press('F9');
      await dot.waitFor();
    });
  }

  async titleButton(label: string): Promise<void> {
    await this.page.locator(`.editor-actions [aria-label^="${label}"]`).first().click();
  }

  async debugButton(label: string): Promise<void> {
    await this.page.locator(`.debug-toolbar [aria-label^="${label}"]:not(.disabled)`).click();
  }

  async cursorReaches(line: number): Promise<void> {
    await this.status.getByText(`Ln ${line},`).waitFor();
  }

  async pausedAt(line: number): Promise<void> {
    await this.page.locator('.debug-top-stack-frame-line').first().waitFor({ state: 'attached' });
    await this.cursorReaches(line);
  }

  async runEnds(): Promise<void> {
    await this.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  }

  async terminalShows(pattern: RegExp): Promise<RegExpExecArray> {
    let text = '';
    await eventually(async () => {
      text = (await this.page.locator('.xterm-rows:visible > div').allTextContents()).join('\n').replaceAll('\u00a0', ' ');
      return pattern.test(text);
    }, () => `${pattern} in the terminal, which shows: ${text}`);
    return pattern.exec(text)!;
  }

  /** Waits for a pixel of the panel to have a colour, written as six hex digits. */
  async pixelBecomes(column: number, row: number, color: string): Promise<void> {
    let seen = '';
    await eventually(async () => {
      seen = await this.panel
        .locator('.picture')
        .evaluate(
          (canvas: HTMLCanvasElement, [x, y]) =>
            [...canvas.getContext('2d')!.getImageData(x, y, 1, 1).data].map((byte) => byte.toString(16).padStart(2, '0')).join(''),
          [column, row],
        );
      return seen === `${color}ff`;
    }, () => `the pixel ${column},${row} to be ${color}; it is ${seen}`);
  }

  /** Where a point is on the canvas, given as parts of its width and height from the top left. */
  async canvasPoint(across: number, down: number): Promise<{ position: { x: number; y: number } }> {
    const { width, height } = (await this.panel.locator('.picture').boundingBox())!;
    return { position: { x: width * across, y: height * down } };
  }
}
