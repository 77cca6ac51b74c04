// Takes the README's screenshot in the real editor.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Workbench } from '../test/editor/workbench';
import { bundle } from './bundle';
import { root } from './paths';

async function photograph(): Promise<void> {
  await bundle();
  const examples = path.join(root, 'examples');
  const settings = { 'workbench.colorTheme': 'Default Dark Modern', 'breadcrumbs.enabled': false, 'editor.fontSize': 13 };
  const editor = await Workbench.open(examples, { settings });
  const line = readFileSync(path.join(examples, 'graph.bas'), 'utf8').split('\n').indexOf('END') + 1;
  await editor.openFile('graph.bas');
  await editor.breakAt(/^END$/);
  await editor.titleButton('Debug Program');
  await editor.pausedAt(line);
  await editor.terminalShows(/x = 3/);
  await editor.pixelBecomes(480, 540, 'ff0000');
  await editor.panel.locator('.picture').hover(await editor.canvasPoint(0.7, 0.7));
  await editor.page.screenshot({ path: path.join(root, 'docs', 'screenshot.png') });
  await editor.close();
}

void photograph();
