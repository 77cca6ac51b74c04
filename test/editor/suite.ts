import path from 'node:path';
import { cache } from '../../scripts/paths';
import { Workbench } from './workbench';

/**
 * For a `describe`: opens one editor for all its tests, each of which builds on the last. It leaves a screenshot of each in
 * .cache/screens/.
 */
export function editorOfSuite(suite: Mocha.Suite, opened: (editor: Workbench) => unknown, ...args: Parameters<typeof Workbench.open>): void {
  let editor: Workbench | undefined;
  suite.timeout(300_000).bail(true);
  before(async function () {
    // The first run installs code-server.
    this.timeout(1_200_000);
    editor = await Workbench.open(...args);
    await opened(editor);
  });
  afterEach(async function () {
    await editor?.page.screenshot({ path: path.join(cache, 'screens', `${this.currentTest?.title.replace(/\W+/g, '-')}.png`) });
  });
  after(() => editor?.close());
}
