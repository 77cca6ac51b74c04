import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually, folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const files = {
  // A workspace must not be able to consent on the user's behalf.
  '.vscode/settings.json': '{ "fullbasic.allow.write": "always" }',
  'mark.bas': 'OPEN #1: NAME "mark"\nPRINT "marked"\nPRINT never_set\nEND\n',
  'dialogs.bas': `PAUSE "<b>[ready](command:x)</b>"
PRINT CONFIRM$("Again?"); CONFIRM$("Sure?")
FILE GETOPENNAME f$, "txt"
OPEN #1: NAME f$
INPUT #1: s$
FILE GETNAME g$
OPEN #2: NAME g$
PRINT #2: s$
DIRECTORY GETNAME d$
PRINT "folder ["; d$; "]"
DO
   PAUSE "for ever"
LOOP
END
`,
  'outside.bas': `WHEN EXCEPTION IN
   OPEN #1: NAME "../refused.txt"
USE
   PRINT "refused"; EXTYPE
END WHEN
OPEN #1: NAME "../allowed.txt"
EXECUTE "${process.execPath}" WITH ("-p", "6 * 7")
END
`,
  'data.txt': 'from the file\n',
  'TOOLS.LIB': 'EXTERNAL SUB s\nPRINT (\nEND SUB\n',
};

describe("other people's programs in the real editor", function () {
  const parent = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`work/${name}`, text])));
  const folder = path.join(parent, 'work');
  let editor: Workbench;

  async function answer(text: string, button: string) {
    const dialog = editor.page.locator('.monaco-dialog-box').filter({ hasText: text });
    await dialog.getByRole('button', { name: button, exact: true }).click();
    await dialog.waitFor({ state: 'detached' });
  }

  async function choosePath(file: string) {
    const input = editor.page.locator('.quick-input-box input');
    await eventually(async () => (await input.inputValue()).startsWith(folder));
    await input.fill(file);
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  }

  editorOfSuite(this, (opened) => (editor = opened), folder, { asksForTrust: true, settings: { 'security.workspace.trust.startupPrompt': 'never' } });

  it('are checked in Restricted Mode, libraries too', async () => {
    await editor.status.getByText('Restricted Mode').waitFor();
    await editor.openFile('TOOLS.LIB');
    await editor.page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
    await editor.openFile('mark.bas');
    await editor.page.locator('.squiggly-warning').first().waitFor({ state: 'attached' });
  });

  it('are not taken for Visual Basic, which a stock editor also has for .bas', async () => {
    await eventually(async () => (await editor.page.locator('[id="status.editor.mode"]').innerText()).trim() === 'Full BASIC');
  });

  it('run neither when they are opened nor on Run, until the folder is trusted', async () => {
    await editor.titleButton('Run Program');
    await answer('trust', 'Cancel');
    assert.ok(!existsSync(path.join(folder, 'mark')));
    await editor.titleButton('Run Program');
    await answer('trust', 'Trust Folder & Continue');
    await editor.terminalShows(/marked/);
    await editor.runEnds();
  });

  it('run as they are on the screen, and are not saved for that', async () => {
    await editor.line('PRINT "marked"').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.insertText('; " anew"');
    await editor.titleButton('Run Program');
    await editor.terminalShows(/marked anew/);
    await editor.runEnds();
    assert.equal(readFileSync(path.join(folder, 'mark.bas'), 'utf8'), files['mark.bas']);
  });

  it("ask in the editor's dialogs, from which they can be stopped", async () => {
    await editor.openFile('dialogs.bas');
    await editor.titleButton('Run Program');
    await answer('<b>[ready](command:x)</b>', 'OK');
    await answer('Again?', 'Yes');
    await answer('Sure?', 'No');
    await editor.terminalShows(/YESNO/);
    await choosePath(path.join(folder, 'data.txt'));
    await editor.page.getByText('A new file…').click();
    await choosePath(path.join(parent, 'chosen.txt'));
    await editor.page.getByText('dialogs.bas asks for a folder').waitFor();
    await editor.page.locator('.quick-input-box input').press('Escape');
    await answer('for ever', 'Stop Program');
    await editor.terminalShows(/folder \[\]\s*\nThe program was stopped/);
    await editor.runEnds();
    assert.equal(readFileSync(path.join(parent, 'chosen.txt'), 'utf8'), 'from the file\n');
  });

  it('need consent to write outside their folder, and to EXECUTE', async () => {
    await editor.openFile('outside.bas');
    await editor.titleButton('Run Program');
    await answer(path.join(parent, 'refused.txt'), 'Refuse');
    await answer(path.join(parent, 'allowed.txt'), 'Allow All in This Run');
    await answer('-p "6 * 7"', 'Allow');
    await editor.terminalShows(/refused 7101\s*\n42\s*\nFinished/);
    assert.deepEqual(['refused.txt', 'allowed.txt'].map((name) => existsSync(path.join(parent, name))), [false, true]);
  });
});
