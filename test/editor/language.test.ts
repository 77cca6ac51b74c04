import { folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const programs = {
  'habits.bas': 'LET total = 0\nDO\n   LET total = total + 1\n   SET LINE COLOR 4\nWEND\nPRINT total\nEND\n',
  'numbered.bas': '10 PRINT "a"\n20 END\n',
};

describe('editing in the real editor', function () {
  let editor: Workbench;

  editorOfSuite(this, (opened) => (editor = opened).openFile('habits.bas'), folderWith(programs));

  it('offers a quick fix for a habit from another BASIC', async () => {
    await editor.page.locator('.squiggly-error').waitFor({ state: 'attached' });
    // VS Code drops the request for a menu, or the menu, if the diagnostics change meanwhile.
    await editor.insist(async () => {
      if (await editor.line('LOOP').isVisible()) return;
      await editor.page.keyboard.press('Escape');
      await editor.line('WEND').click({ position: { x: 10, y: 5 } });
      await editor.page.keyboard.press('Control+.');
      await editor.page.locator('.action-widget').getByText(/Write.*LOOP/).waitFor();
      await editor.page.keyboard.press('Enter');
      await editor.line('LOOP').waitFor();
    });
    await editor.page.locator('.squiggly-error').waitFor({ state: 'detached' });
    await editor.page.locator('.colorpicker-color-decoration').waitFor();
  });

  it('renames a variable', async () => {
    await editor.insist(async () => {
      await editor.page.keyboard.press('Escape');
      await editor.line('PRINT').click();
      await editor.page.keyboard.press('End');
      await editor.page.keyboard.press('F2');
      await editor.page.locator('.rename-box input').fill('sum');
    });
    await editor.page.keyboard.press('Enter');
    await editor.showsLines('LET sum = sum + 1', 'PRINT sum');
  });

  it('completes a name, and tidies the line on Enter', async () => {
    await editor.line('PRINT').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.press('Enter');
    await editor.page.keyboard.type('y = remai');
    await editor.insist(async () => {
      await editor.page.keyboard.press('Escape');
      await editor.page.keyboard.press('Control+Space');
      await editor.page.locator('.suggest-widget .focused').getByText('REMAINDER', { exact: true }).waitFor();
    });
    await editor.page.keyboard.press('Tab');
    await editor.showsLines('y = REMAINDER');
    await editor.page.keyboard.type('(');
    await editor.page.locator('.parameter-hints-widget .parameter.active').getByText('x').waitFor();
    await editor.page.keyboard.type('7, 2');
    await editor.page.locator('.parameter-hints-widget .parameter.active').getByText('y').waitFor();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.press('Enter');
    await editor.showsLines('LET y = REMAINDER(7, 2)');
  });

  it('shows deviations in the status bar, switches dialect on a click, and converts to JIS', async () => {
    await editor.chooseInStatusBar(/Decimal BASIC: \d+ JIS deviations/, 'Strict JIS');
    await editor.status.getByText(/Strict JIS: \d+ JIS deviations/).waitFor();
    await editor.page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
    await editor.command('Full BASIC: Convert to JIS');
    await editor.status.getByText('Strict JIS: follows JIS').waitFor();
    await editor.showsLines('100 LET sum = 0');
  });

  it('numbers a new line, and renumbers', async () => {
    await editor.openFile('numbered.bas');
    await editor.status.getByText('follows JIS').waitFor();
    await editor.line('PRINT').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.press('Enter');
    await editor.showsLines('15');
    await editor.page.keyboard.type('GOTO 20');
    await editor.command('Full BASIC: Renumber Lines…');
    await editor.page.locator('.quick-input-message').getByText('The first line number').waitFor();
    await editor.page.locator('.quick-input-box input').press('Enter');
    await editor.showsLines('100 PRINT "a"', '110 GOTO 120', '120 END');
  });
});
