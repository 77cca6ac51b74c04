import * as vscode from 'vscode';
import { clientMessages } from '../../language/messages/client';
import { locale } from '../locale';
import type { Drawing } from './drawing';
import { GraphicsPanel } from './panel';

/** Decides which panel shows which run. A finished run's panel goes to the next. */
export class GraphicsPanels {
  private readonly open = new Set<GraphicsPanel>();
  private readonly introduced = new WeakSet<Drawing>();
  private latest: Drawing | undefined;

  constructor(private readonly assets: vscode.Uri) {}

  /** A panel that the user has closed or hidden comes back only when the program needs something from it. */
  show(drawing: Drawing, { forInput }: { forInput: boolean }): void {
    if (this.introduced.has(drawing) && !forInput) return;
    this.introduced.add(drawing);
    this.latest = drawing;
    const { question, watchesKeys } = drawing.controls;
    this.panelFor(drawing).reveal(forInput && (question !== undefined || watchesKeys));
  }

  showLatest(): void {
    if (this.latest) this.panelFor(this.latest).reveal(true);
    else void vscode.window.showInformationMessage(clientMessages.nothingDrawnYet()[locale]);
  }

  hasFocus(drawing: Drawing): boolean {
    return [...this.open].some((panel) => panel.drawing === drawing && panel.isActive);
  }

  private panelFor(drawing: Drawing): GraphicsPanel {
    const panels = [...this.open];
    const panel: GraphicsPanel = panels.find((candidate) => candidate.drawing === drawing)
      ?? panels.find((candidate) => !candidate.drawing.isRunning)
      ?? new GraphicsPanel(drawing, this.assets, () => this.open.delete(panel));
    this.open.add(panel);
    panel.attach(drawing);
    return panel;
  }
}
