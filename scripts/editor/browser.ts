import which from 'which';

/** The Chrome or Chromium on the PATH, which the real-editor test drives. */
export function findBrowser(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
  return names.map((name) => which.sync(name, { nothrow: true })).find((found) => found !== null);
}
