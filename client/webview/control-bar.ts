import type { Question } from '../../runner/panel-devices';
import type { Controls, Slider } from '../graphics/panel-protocol';
import { button, editor, element, words } from './page';

export function answer(reply: readonly [number, number] | number | 'finished'): void {
  editor.postMessage({ kind: 'input', input: { kind: 'answer', answer: reply } });
}

/** A slider and the box that shows its value, where an exact one can be typed. */
class SliderRow {
  private readonly title = element('span', {});
  readonly range = element('input', { type: 'range', step: 'any' });
  private readonly box = element('input', { type: 'number', step: 'any' });
  readonly row = element('label', { className: 'slider' }, this.title, this.range, this.box);
  value = 0;
  private revision = 0;
  private limits = { min: 0, max: 1 };

  constructor(private readonly device: number) {
    this.range.oninput = () => {
      const { min, max } = this.limits;
      const step = 10 ** Math.floor(Math.log10((max - min) / 100 || 1));
      this.slide(Number((Math.round(this.range.valueAsNumber / step) * step).toPrecision(12)));
    };
    this.box.onchange = () => this.slide(Number.isNaN(this.box.valueAsNumber) ? this.value : this.box.valueAsNumber);
  }

  update({ title, from, to, start, revision }: Slider): void {
    if (revision === this.revision) return;
    this.revision = revision;
    this.title.textContent = this.box.ariaLabel = title;
    this.limits = { min: Math.min(from, to), max: Math.max(from, to) };
    Object.assign(this.range, this.limits);
    this.showValue(start);
  }

  private slide(value: number): void {
    this.showValue(Math.max(this.limits.min, Math.min(this.limits.max, value)));
    editor.postMessage({ kind: 'input', input: { kind: 'slide', device: this.device, value: this.value } });
  }

  private showValue(value: number): void {
    this.value = value;
    this.range.value = this.box.value = String(value);
  }
}

/** The sliders, and the buttons of whatever the program is asking. */
export class ControlBar {
  private readonly sliderList = element('div', {});
  private readonly buttons = element('div', { className: 'buttons' });
  readonly bar = element('section', {}, this.sliderList, this.buttons);
  private readonly rows = new Map<number, SliderRow>();
  private asked = '';

  update({ sliders, question }: Controls): void {
    if (sliders.map(({ device }) => device).join() !== [...this.rows.keys()].join()) {
      this.rows.clear();
      for (const { device } of sliders) this.rows.set(device, new SliderRow(device));
      this.sliderList.replaceChildren(...[...this.rows.values()].map(({ row }) => row));
    }
    for (const slider of sliders) this.rows.get(slider.device)?.update(slider);
    if (JSON.stringify(question ?? '') !== this.asked) this.ask(question);
    this.asked = JSON.stringify(question ?? '');
  }

  private ask(question: Question | undefined): void {
    for (const { row } of this.rows.values()) row.onkeyup = null;
    this.buttons.replaceChildren();
    if (question?.kind === 'point' && question.canFinish) this.buttons.append(button(words('done'), () => answer('finished')));
    if (question?.kind === 'choice') {
      const choices = question.captions.map((caption, index) => button(caption, () => answer(index + 1)));
      this.buttons.append(...choices, Object.assign(button(words('noChoice'), () => answer(0)), { className: 'secondary' }));
      choices[(question.start ?? 1) - 1].focus();
    }
    const slider = question?.kind === 'value' && this.rows.get(question.device);
    if (!slider) return;
    this.buttons.append(button('OK', () => answer(slider.value)));
    // The Enter that answered the last question comes up here too, and must not answer this one.
    let isPressed = false;
    slider.row.onkeydown = ({ key }) => void (isPressed = key === 'Enter');
    slider.row.onkeyup = ({ key }) => void (key === 'Enter' && isPressed && answer(slider.value));
    slider.range.focus();
  }
}
