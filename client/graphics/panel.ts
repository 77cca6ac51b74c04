import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { clientMessages } from '../../language/messages/client';
import { loadImageFiles } from '../../runner/on-demand';
import { copyShownPixels } from '../../runner/shared-picture';
import { reveal, uriOfPath } from '../documents';
import { locale, notification } from '../locale';
import type { Drawing } from './drawing';
import { FrameSource } from './frame-source';
import type { FromWebview, ToWebview } from './panel-protocol';

const frameMilliseconds = 25;
const longestRestMilliseconds = 250;

/** One webview panel, and the extension's side of the talk with it. */
export class GraphicsPanel {
  private readonly panel: vscode.WebviewPanel;
  /** Made anew whenever the webview says it is ready, as it does after being hidden or moved. */
  private frames: FrameSource | undefined;
  private isFrameOnItsWay = false;
  private frameStart = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(public drawing: Drawing, assets: vscode.Uri, onClosed: () => void) {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    this.panel = vscode.window.createWebviewPanel('fullbasic.graphics', '', place, { enableScripts: true, localResourceRoots: [] });
    this.panel.iconPath = vscode.Uri.joinPath(assets, '..', 'media', 'icon.png');
    this.panel.webview.html = pageOf(assets);
    this.panel.webview.onDidReceiveMessage((message: FromWebview) => this.hear(message));
    this.panel.onDidDispose(() => {
      this.frames = this.drawing.onChange = undefined;
      onClosed();
    });
  }

  get isActive(): boolean {
    return this.panel.active;
  }

  attach(drawing: Drawing): void {
    this.drawing.onChange = undefined;
    this.drawing = drawing;
    this.panel.title = clientMessages.graphicsOf(path.posix.basename(uriOfPath(drawing.path).path))[locale];
    drawing.onChange = () => this.update();
    this.update();
  }

  reveal(takeFocus: boolean): void {
    if (!this.panel.visible || takeFocus) this.panel.reveal(this.panel.viewColumn, !takeFocus);
  }

  private hear(message: FromWebview): void {
    switch (message.kind) {
      case 'ready':
        this.frames = new FrameSource();
        this.isFrameOnItsWay = false;
        return this.update();
      case 'shown':
        this.isFrameOnItsWay = false;
        return this.drawing.isRunning && !this.drawing.isExact ? this.rest() : this.sendFrame();
      case 'input':
        return this.drawing.give(message.input);
      case 'text':
        return this.drawing.type(message.text);
      case 'trace':
        return this.trace(message);
      case 'save':
        return void this.save(message.format);
    }
  }

  private update(): void {
    this.sendFrame();
    this.post({ kind: 'controls', controls: this.drawing.controls });
  }

  /** One frame is on its way at a time, so a slow viewer sees fewer frames and a hidden one costs nothing. */
  private sendFrame(): void {
    clearTimeout(this.timer);
    if (!this.frames || this.isFrameOnItsWay) return;
    const { run: { picture }, isExact, isRunning } = this.drawing;
    this.frameStart = performance.now();
    const frame = picture && this.frames.next(picture, isExact);
    if (frame) this.post({ kind: 'frame', frame });
    this.isFrameOnItsWay = frame !== undefined;
    if (!frame && isRunning && !isExact) this.rest();
  }

  /** Showing a frame takes at most a third of the time, so that on a slow machine the rest is the program's. */
  private rest(): void {
    const spent = performance.now() - this.frameStart;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.sendFrame(),
      Math.min(longestRestMilliseconds, Math.max(frameMilliseconds - spent, 2 * spent)),
    );
  }

  private post(message: ToWebview): void {
    if (this.frames) void this.panel.webview.postMessage(message);
  }

  private trace({ column, row, reach }: FromWebview & { kind: 'trace' }): void {
    const place = this.drawing.lineNear(column, row, reach);
    this.post({ kind: 'status', text: (place ? clientMessages.drawnBy(place.line) : clientMessages.notDrawn())[locale] });
    if (place) reveal(place.file, place.line).catch((error: Error) => this.post({ kind: 'status', text: error.message }));
  }

  private async save(format: 'png' | 'svg'): Promise<void> {
    const { run: { picture }, path: program, isExact } = this.drawing;
    if (!picture) return;
    // Taken before the dialog, while the program may go on drawing.
    const pixels = picture.pixels.slice();
    if (!isExact) copyShownPixels(picture, pixels);
    const { encodeImage, encodeSvg } = loadImageFiles();
    const bytes = format === 'png' ? encodeImage({ ...picture, pixels }, 'png') : Buffer.from(encodeSvg(picture));
    const source = uriOfPath(program);
    const folder = source.scheme === 'file' ? vscode.Uri.joinPath(source, '..') : vscode.workspace.workspaceFolders?.[0].uri;
    const defaultUri = vscode.Uri.joinPath(
      folder ?? vscode.Uri.file(os.homedir()),
      `${path.posix.parse(source.path).name}.${format}`,
    );
    const target = await vscode.window.showSaveDialog({ defaultUri, filters: { [format.toUpperCase()]: [format] } });
    if (!target) return;
    try {
      await vscode.workspace.fs.writeFile(target, bytes);
      this.post({ kind: 'status', text: clientMessages.saved(path.posix.basename(target.path))[locale] });
    } catch (error) {
      void vscode.window.showErrorMessage(notification(clientMessages.cannotSave(target.fsPath, (error as Error).message)));
    }
  }
}

/**
 * Nothing of the user's is in the page: the script builds it, and sets text as text. Script and style are written into it,
 * because VS Code in a browser can fail to serve a webview its files while another webview is opening.
 */
function pageOf(assets: vscode.Uri): string {
  const nonce = randomUUID();
  const [style, script] = ['panel.css', 'panel.js'].map((name) => readFileSync(path.join(assets.fsPath, name), 'utf8'));
  return `<!DOCTYPE html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">${style}</style>
</head>
<body data-vscode-context='{"preventDefaultContextMenuItems":true}'><script nonce="${nonce}">${script}</script></body>
</html>`;
}
