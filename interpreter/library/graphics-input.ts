import { graphicsMessages } from '../../language/messages/graphics';
import { contains } from '../graphics/clipping';
import { identity, preimage, transformPoints } from '../graphics/transform';
import { snap } from '../graphics/view';
import type { Point, Slider } from '../host/screen';
import { BasicArray } from '../runtime/array';
import { raise } from '../runtime/exception';
import { asking, type Link, withGraphics } from './graphics-linking';
import type { Implementation, Library } from './implementation';

const sliderCount = 20;
const maxChoices = 255;
const defaultChoices = 8;

/** Each slider as it was last used. */
class Sliders {
  readonly byDevice = new Map<number, Slider>();
}

/** GET gives points as the picture that it is in would plot them, and LOCATE as they are in the window. */
type Verb = 'GET' | 'LOCATE';

function requireDevice(device: number, count: number): void {
  if (device < 1 || device > count) raise(11140, graphicsMessages.noSuchDevice(device, count));
}

function answered<Answer>(answer: Answer | undefined): Answer {
  return answer ?? raise(11140, graphicsMessages.inputEnded());
}

/** Returns the function that waits for each point. The first starts at (x, y), if that is given. */
function pointReader(verb: Verb, { state, origin }: Link, device = 1, x?: number, y = 0): (canFinish: boolean) => Point | undefined {
  requireDevice(device, 1);
  const { view } = state;
  const transform = verb === 'GET' ? state.transform : identity;
  let start = x === undefined ? undefined : (transformPoints(transform, [x, y]) as Point);
  if (start && !contains(view.device, snap(view.column(start[0])), snap(view.row(start[1])))) {
    raise(11152, graphicsMessages.startOffScreen(...start));
  }
  state.interruptBeam();
  state.canvasFor(origin);
  return (canFinish) => {
    const point = answered(state.screen.devices.waitForPoint(start, canFinish));
    start = undefined;
    return point === 'finished' ? undefined : preimage(transform, point);
  };
}

function onePoint(verb: Verb): Implementation {
  return withGraphics((link) => (device?: number, x?: number, y?: number) => pointReader(verb, link, device, x, y)(false));
}

function manyPoints(verb: Verb): Implementation {
  type Inputs = [device: number | undefined, x: number | undefined, y: number | undefined, any: boolean, ...arrays: BasicArray[]];
  return withGraphics((link) => (...[device, x, y, anyNumber, first, second]: Inputs) => {
    if (!anyNumber && (second ? second.size !== first.size : first.extent1 !== 2)) {
      raise(6401, graphicsMessages.pointArrays(first.describe(), second?.describe()));
    }
    const read = pointReader(verb, link, device, x, y);
    const resize = (count: number): void =>
      second ? [first, second].forEach((array) => array.resize([count])) : first.resize([count, 2]);
    if (anyNumber) resize(0);
    for (let index = 0; anyNumber || index < first.extent0; index++) {
      const point = read(anyNumber)?.map((coordinate) => link.site.arithmetic.fromReal(coordinate));
      if (!point) return;
      if (anyNumber) resize(index + 1);
      if (second) [first.data[index], second.data[index]] = point;
      else [first.data[2 * index], first.data[2 * index + 1]] = point;
    }
  });
}

const locateValue = withGraphics(({ state, site, outputNames }) => {
  const { byDevice } = site.run.state(Sliders);
  return (nowait: boolean, device = 1, givenFrom?: number, givenTo?: number, givenStart?: number) => {
    requireDevice(device, sliderCount);
    const last = byDevice.get(device);
    const [from, to] = [givenFrom ?? last?.from ?? 0, givenTo ?? last?.to ?? 1];
    const start = givenStart ?? (last?.from === from && last.to === to ? last.start : (from + to) / 2);
    if (start < Math.min(from, to) || start > Math.max(from, to)) raise(11152, graphicsMessages.outOfRange('AT', start, from, to));
    state.interruptBeam();
    const slider = { device, title: outputNames[0], from, to, start };
    const value = nowait ? state.screen.devices.pollValue(slider) : answered(state.screen.devices.waitForValue(slider));
    byDevice.set(device, { ...slider, start: value });
    return [value];
  };
});

const locateChoice = withGraphics(({ state }) => (choices: number | BasicArray<string> = defaultChoices, start?: number) => {
  const count = choices instanceof BasicArray ? choices.size : choices;
  requireDevice(count, maxChoices);
  if (start !== undefined && (start < 1 || start > count)) raise(11152, graphicsMessages.outOfRange('AT', start, 1, count));
  const captions = Array.from({ length: count }, (_, index) =>
    choices instanceof BasicArray ? choices.data[index] : String(index + 1),
  );
  state.interruptBeam();
  return [answered(state.screen.devices.waitForChoice(captions, start))];
});

export const graphicInputLibrary: Library = {
  'GET POINT': onePoint('GET'),
  'LOCATE POINT': onePoint('LOCATE'),
  'MAT GET POINT': manyPoints('GET'),
  'MAT LOCATE POINT': manyPoints('LOCATE'),
  'LOCATE VALUE': locateValue,
  'LOCATE CHOICE': locateChoice,
  'MOUSE POLL': withGraphics(({ state, origin }) => () => {
    state.canvasFor(origin);
    const { at, left, right } = state.screen.devices.pollMouse();
    return [...preimage(state.transform, at), Number(left), Number(right)];
  }),
  GETKEYSTATE: withGraphics(({ state }) => (key: number) => (state.screen.devices.isKeyDown(key) ? -128 : 0)),
  'ASK MAX POINT DEVICE': asking(() => [1]),
  'ASK MAX MULTIPOINT DEVICE': asking(() => [1]),
  'ASK MAX CHOICE DEVICE': asking(() => [maxChoices]),
  'ASK MAX VALUE DEVICE': asking(() => [sliderCount]),
};
