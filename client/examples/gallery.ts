import { existsSync, readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { exampleCaptions, galleryMessages } from '../../language/messages/examples';
import { openUntitled } from '../documents';
import { locale } from '../locale';
import { type Card, galleryPage, openExampleCommand } from './gallery-page';

/** Open Example: with no argument it shows the gallery, and with the name of an example it opens a copy. */
export function registerExamples(extension: vscode.Uri): vscode.Disposable {
  const fileAt = (...parts: string[]): vscode.Uri => vscode.Uri.joinPath(extension, ...parts);
  let gallery: vscode.WebviewPanel | undefined;

  function cardsFor(webview: vscode.Webview): Card[] {
    return Object.entries(exampleCaptions).map(([name, caption]) => {
      const [picture, printed] = ['png', 'txt'].map((type) => fileAt('media', 'examples', `${name}.${type}`));
      const preview = existsSync(picture.fsPath)
        ? { picture: webview.asWebviewUri(picture).toString() }
        : { printed: readFileSync(printed.fsPath, 'utf8') };
      return { name, ...caption, preview };
    });
  }

  function showGallery(): void {
    if (gallery) return gallery.reveal();
    gallery = vscode.window.createWebviewPanel('fullbasic.examples', galleryMessages.title[locale], vscode.ViewColumn.One, {
      enableCommandUris: [openExampleCommand],
      localResourceRoots: [fileAt('media'), fileAt('dist')],
    });
    const { webview } = gallery;
    const styleSheet = webview.asWebviewUri(fileAt('dist', 'gallery.css')).toString();
    webview.html = galleryPage(cardsFor(webview), { styleSheet, origin: webview.cspSource }, locale);
    gallery.iconPath = fileAt('media', 'icon.png');
    gallery.onDidDispose(() => (gallery = undefined));
  }

  return vscode.commands.registerCommand(openExampleCommand, async (name?: unknown) => {
    if (typeof name !== 'string' || !Object.hasOwn(exampleCaptions, name)) return showGallery();
    await openUntitled(readFileSync(fileAt('examples', `${name}.bas`).fsPath, 'utf8'));
  });
}
