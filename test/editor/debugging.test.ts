import assert from 'node:assert/strict';
import { eventually, folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const program = `SET WINDOW 0, 8, 0, 8
SET LINE COLOR 4
FOR i = 1 TO 4
   PRINT "line"; i
   PLOT LINES: 0, i; 8, i
   LET total = total + i
NEXT i
PRINT total / (i - 5)
END
`;

describe('debugging in the real editor', function () {
  let editor: Workbench;
  const shows = (selector: string, text: RegExp) => editor.page.locator(selector).filter({ hasText: text }).first().waitFor();

  editorOfSuite(this, (opened) => (editor = opened).openFile('lines.bas'), folderWith({ 'lines.bas': program }));

  it('stops at a conditional breakpoint, with values beside the lines', async () => {
    // This also waits for the extension.
    await editor.breakAt('LET total');
    await editor.command('Debug: Edit Breakpoint');
    await editor.page.locator('.breakpoint-widget .monaco-editor.focused').waitFor();
    await editor.page.keyboard.insertText('i = 3');
    await editor.page.keyboard.press('Enter');
    await editor.page.locator('.margin .codicon-debug-breakpoint-conditional').waitFor();
    await editor.page.keyboard.press('F5');
    await editor.pausedAt(6);
    await shows('.debug-variables .monaco-list-row', /total\s*[=:]\s*3/);
    await shows('.editor-instance .view-line', /LET.total.*total\s=\s3/);
  });

  it('takes back a drawn line and a printed one', async () => {
    await editor.pixelBecomes(400, 500, 'ff0000');
    await editor.terminalShows(/line 3/);
    await editor.debugButton('Step Back');
    await editor.pausedAt(5);
    await editor.pixelBecomes(400, 500, 'ffffff');
    await editor.pixelBecomes(400, 600, 'ff0000');
    await editor.debugButton('Step Back');
    await editor.pausedAt(4);
    await eventually(async () => !(await editor.terminalShows(/line 1\s+line 2/)).input.includes('line 3'));
  });

  it('stops at an exception, and explains it', async () => {
    await editor.debugButton('Continue');
    await editor.pausedAt(6);
    await editor.debugButton('Continue');
    await editor.pausedAt(8);
    await shows('.exception-widget', /EXTYPE 3001/);
    assert.equal((await editor.terminalShows(/line 4/)).input.match(/line 3/g)?.length, 1);
  });

  it('restarts, and runs a statement from the console', async () => {
    await editor.debugButton('Restart');
    await editor.pausedAt(6);
    await editor.pixelBecomes(400, 400, 'ffffff');
    await editor.command('Debug Console: Focus on Debug Console View');
    await editor.page.locator('.repl .monaco-editor.focused').waitFor();
    await editor.page.keyboard.insertText('LET total = 7 * 11');
    await editor.page.keyboard.press('Enter');
    await shows('.debug-variables .monaco-list-row', /total\s*[=:]\s*77/);
  });

  it('runs to the cursor', async () => {
    await editor.insist(async () => {
      await editor.page.keyboard.press('Escape');
      // The menu has this item only while the text has the focus.
      await editor.line('"line"').click({ position: { x: 40, y: 5 } });
      await editor.line('"line"').click({ button: 'right', position: { x: 40, y: 5 } });
      // A menu ignores a click that comes just after it has opened.
      await editor.page.getByRole('menuitem', { name: 'Run to Cursor' }).click({ delay: 300 });
      await shows('.debug-variables .monaco-list-row', /total\s*[=:]\s*80/);
    });
    await editor.pausedAt(4);
  });
});
