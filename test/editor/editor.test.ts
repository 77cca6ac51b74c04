import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { eventually, folderWith } from '../command-line';
import { editorOfSuite } from './suite';
import type { Workbench } from './workbench';

const programs = {
  'lesson.bas': `DECLARE EXTERNAL SUB box
SET WINDOW 0, 8, 0, 8
LET wave = SIN(0) + 1.5
CALL box(1, 4)
CALL box(5, 2)
INPUT PROMPT "色は? ": shade
CALL box(3, shade)
PRINT "twice is"; 2 * shade
END

EXTERNAL SUB box(x, c)
SET AREA COLOR c
PLOT AREA: x, 1; x + 2, 1; x + 2, 3; x, 3
END SUB
`,
  'live.bas': 'SET AREA COLOR 3\nDRAW DISK\nSET DRAW MODE HIDDEN\nCLEAR\nPRINT "busy"\nDO\nLOOP\nEND\n',
  'click.bas': `SET WINDOW -10, 10, -10, 10
SET AREA COLOR 2
DRAW DISK WITH SCALE(3) * SHIFT(-5, -5)
GET POINT: x, y
PRINT "at"; ROUND(x); ROUND(y)
SET AREA COLOR 4
DRAW DISK WITH SCALE(2) * SHIFT(x, y)
END
`,
  'devices.bas': `DIM menu$(2)
MAT READ menu$
DATA "<b>tea</b>", "珈琲"
LOCATE CHOICE (menu$): k
LOCATE VALUE, RANGE 0 TO 50, AT 10: speed
PRINT "chose"; k; speed
DO
   MOUSE POLL x, y, left, right
LOOP UNTIL left = 1
PRINT "pressed"; ROUND(x, 1); ROUND(y, 1)
DO
LOOP UNTIL GetKeyState(39) < 0
PRINT "arrow"
END
`,
  'fault.bas': 'LET z = 0\nPRINT "sum"\nPRINT 1 / z\nEND\n',
  'flood.bas': 'DO\n   LET n = n + 1\n   PRINT "line"; n\nLOOP\nEND\n',
  'OLD.BAS': Buffer.from('PRINT "\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd"\r\nEND\r\n', 'latin1'),
};

describe('the real editor', function () {
  const folder = folderWith(programs);
  let editor: Workbench;

  editorOfSuite(this, (opened) => (editor = opened).openFile('lesson.bas'), folder);

  it('shows a diagnostic while typing, and takes it away', async () => {
    await editor.line('LET wave').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.type(' +');
    await editor.page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
    for (const key of ['Backspace', 'Backspace', 'Control+S']) await editor.page.keyboard.press(key);
    await editor.page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  it('jumps to an EXTERNAL SUB', async () => {
    await editor.line('CALL box(1').getByText('box').click();
    await editor.page.keyboard.press('F12');
    await editor.cursorReaches(11);
  });

  it('debugs on F5 with no launch.json, and the picture is exact at each stop', async () => {
    await editor.breakAt('CALL box(5');
    await editor.line('SET WINDOW').click();
    await editor.page.keyboard.press('F5');
    await editor.pausedAt(5);
    await editor.page.locator('.debug-variables .monaco-list-row').filter({ hasText: /wave\s*=\s*1\.5/ }).waitFor();
    await editor.pixelBecomes(200, 600, 'ff0000');
    await editor.pixelBecomes(600, 600, 'ffffff');
    await editor.debugButton('Step Into');
    await editor.pausedAt(12);
    await editor.page.locator('.debug-variables .monaco-list-row').filter({ hasText: /x\s*=\s*5/ }).waitFor();
    await editor.debugButton('Step Out');
    await editor.pausedAt(6);
    await editor.pixelBecomes(600, 600, '0000ff');
  });

  it('answers an INPUT in the terminal', async () => {
    await editor.debugButton('Continue');
    await editor.terminalShows(/色は\?/);
    await editor.page.locator('.terminal.xterm.focus').waitFor();
    await editor.page.keyboard.type('39');
    for (const key of ['Backspace', 'Enter']) await editor.page.keyboard.press(key);
    await editor.terminalShows(/色は\? 3\s*\ntwice is 6\s*\nFinished/);
    await editor.pixelBecomes(400, 600, '00ff00');
    await editor.runEnds();
  });

  it('draws live during an endless loop, hides a hidden frame, and stops', async () => {
    await editor.openFile('live.bas');
    await editor.titleButton('Run Program');
    await editor.terminalShows(/busy/);
    await editor.pixelBecomes(100, 700, '00ff00');
    await editor.debugButton('Stop');
    await editor.terminalShows(/The program was stopped/);
    await editor.runEnds();
    await editor.pixelBecomes(100, 700, '00ff00');
  });

  it('answers GET POINT with a click, and shows the coordinates of the pointer', async () => {
    await editor.openFile('click.bas');
    await editor.titleButton('Run Program');
    await editor.panel.getByText('The program is waiting: click a point').waitFor();
    // The panel may still be changing size, which moves the picture under the pointer.
    await editor.insist(async () => {
      await editor.panel.locator('.picture').hover(await editor.canvasPoint(0.76, 0.24));
      await editor.panel.locator('.position').getByText(/^x = 5\.\d+\s+y = 5\.\d+$/).waitFor();
    });
    await editor.panel.locator('.picture').click(await editor.canvasPoint(0.75, 0.25));
    await editor.terminalShows(/at 5 {2}5/);
    await editor.pixelBecomes(600, 200, 'ff0000');
    await editor.runEnds();
  });

  it('goes from a pixel to the line that drew it', async () => {
    await editor.panel.locator('.picture').click(await editor.canvasPoint(0.25, 0.75));
    await editor.cursorReaches(3);
    await editor.panel.locator('.picture').click(await editor.canvasPoint(0.75, 0.25));
    await editor.cursorReaches(7);
  });

  it('keeps the picture and the zoom when the panel is hidden and shown', async () => {
    await editor.panel.getByText('1:1').click();
    await editor.panel.getByText('100%').waitFor();
    await editor.command('View: Focus Last Editor Group');
    await editor.command('File: New Untitled Text File');
    await editor.page.locator('iframe.webview').waitFor({ state: 'detached' });
    await editor.command('View: Close Editor');
    await editor.pixelBecomes(600, 200, 'ff0000');
    await editor.panel.getByText('100%').waitFor();
    await editor.panel.getByText('Fit').click();
  });

  it('copies the picture, and saves it as SVG', async () => {
    await editor.panel.getByText('Copy', { exact: true }).click();
    await editor.panel.getByText('Copied.').waitFor();
    assert.deepEqual(await editor.page.evaluate(async () => (await navigator.clipboard.read())[0].types), ['image/png']);
    await editor.panel.getByText('SVG').click();
    await eventually(async () => (await editor.page.locator('.quick-input-box input').inputValue()).endsWith('click.svg'));
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.panel.getByText('Saved click.svg').waitFor();
    assert.match(readFileSync(path.join(folder, 'click.svg'), 'utf8'), /<polygon [^>]*fill="#ff0000"/);
  });

  it('gives the program choices, sliders, the mouse and keys', async () => {
    await editor.openFile('devices.bas');
    await editor.titleButton('Run Program');
    await editor.panel.getByText('<b>tea</b>').waitFor();
    await editor.panel.getByText('珈琲').click();
    await editor.panel.getByRole('spinbutton', { name: 'speed' }).fill('42.5');
    await editor.panel.getByText('OK', { exact: true }).click();
    await editor.terminalShows(/chose 2 {2}42\.5/);
    await editor.panel.getByText('watching the mouse').waitFor();
    await editor.pixelBecomes(0, 0, 'ffffff');
    await editor.panel.locator('.picture').click(await editor.canvasPoint(0.2, 0.3));
    await editor.terminalShows(/pressed \.2 {2}\.7/);
    await eventually(async () => {
      await editor.panel.locator('main').press('ArrowRight');
      return editor.page.locator('.debug-toolbar').isHidden();
    });
    await editor.terminalShows(/arrow/);
  });

  it('reports an exception and puts the cursor on it', async () => {
    await editor.openFile('fault.bas');
    await editor.titleButton('Run Program');
    await editor.terminalShows(/sum\s*\nfault\.bas:3:1: exception 3001/);
    await editor.cursorReaches(3);
    await editor.runEnds();
  });

  it('stops a flood of output on Ctrl-C', async () => {
    await editor.openFile('flood.bas');
    await editor.titleButton('Run Program');
    await editor.terminalShows(/line \d{5}/);
    await editor.page.locator('.terminal.xterm:visible').click();
    await editor.page.keyboard.press('Control+C');
    await editor.terminalShows(/The program was stopped/);
    await editor.runEnds();
  });

  it('offers to reopen a Shift_JIS file', async () => {
    await editor.openFile('OLD.BAS');
    await editor.page.getByRole('button', { name: 'Reopen as Shift_JIS' }).click();
    await editor.line('こんにちは').waitFor();
  });

  it('debugs an untitled buffer as it is on the screen, and does not start it while it has errors', async () => {
    await editor.command('File: New Untitled Text File');
    await editor.command('Change Language Mode');
    await editor.page.getByPlaceholder('Select Language Mode').waitFor();
    await editor.page.locator('.quick-input-box input').fill('Full BASIC');
    await editor.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: '(fullbasic)' }).click();
    await editor.page.locator('.monaco-editor.focused').waitFor();
    await editor.page.keyboard.type('PRINT 6 *');
    await editor.titleButton('Debug Program');
    await editor.terminalShows(/^Untitled-\d:1:\d+: error[^]*was not run/);
    await editor.runEnds();
    await editor.line('PRINT 6').click();
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.type(' 7\nEND');
    await editor.titleButton('Debug Program');
    await editor.pausedAt(1);
    await editor.debugButton('Continue');
    await editor.terminalShows(/ 42/);
    assert.ok(!existsSync(path.join(folder, '.vscode')));
  });
});
