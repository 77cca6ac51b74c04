// The page inside the graphics panel.
import type { Controls, ToWebview } from '../graphics/panel-protocol';
import { ControlBar } from './control-bar';
import { button, editor, element, words } from './page';
import { PictureView } from './picture-view';
import { Pointing } from './pointing';

const view = new PictureView();
const controlBar = new ControlBar();
const status = element('span', { className: 'status', role: 'status' });
const position = element('span', { className: 'position' });
const zoom = element('span', { className: 'zoom' });
const footer = element('footer', {}, status, position);
const pointing = new Pointing(view, (pixel) => (position.textContent = pixel ? view.describe(pixel) : ''));
const fit = button(words('fit'), () => view.zoomTo(undefined), words('fitHint'));

async function copy(): Promise<void> {
  try {
    const png = new Promise<Blob>((resolve, reject) => view.canvas.toBlob((blob) => (blob ? resolve(blob) : reject())));
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    status.textContent = words('copied');
  } catch {
    status.textContent = words('notCopied');
  }
}

function statusOf({ question, watchesMouse, watchesKeys }: Controls): string {
  if (question?.kind === 'point') return words(question.canFinish ? 'waitsForPoints' : 'waitsForPoint');
  if (question) return words(question.kind === 'value' ? 'waitsForValue' : 'waitsForChoice');
  return words(watchesMouse ? 'usesMouse' : watchesKeys ? 'usesKeys' : 'clickForLine');
}

view.onZoom = () => {
  zoom.textContent = `${Math.round(view.scale * 100)}%`;
  fit.ariaPressed = String(view.isFitted);
};

const toolbar = element(
  'header',
  { role: 'toolbar' },
  fit,
  button('1:1', () => view.zoomTo(1), words('actualHint')),
  button('−', () => view.zoomBy(-1), words('zoomOutHint')),
  button('+', () => view.zoomBy(1), words('zoomInHint')),
  zoom,
  button(words('copy'), copy, words('copyHint')),
  button('PNG', () => editor.postMessage({ kind: 'save', format: 'png' }), words('pngHint')),
  button('SVG', () => editor.postMessage({ kind: 'save', format: 'svg' }), words('svgHint')),
);
document.body.append(toolbar, view.frame, controlBar.bar, footer);

window.addEventListener('focus', () => document.activeElement === document.body && view.frame.focus());
view.frame.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => key === 'c' && (ctrlKey || metaKey) && copy());
window.addEventListener('message', ({ data: message }: MessageEvent<ToWebview>) => {
  if (message.kind === 'frame') {
    view.show(message.frame);
    editor.postMessage({ kind: 'shown' });
  } else if (message.kind === 'controls') {
    status.textContent = statusOf(message.controls);
    footer.classList.toggle('waiting', message.controls.question !== undefined);
    controlBar.update(message.controls);
    pointing.update(message.controls);
  } else {
    status.textContent = message.text;
  }
});
editor.postMessage({ kind: 'ready' });
