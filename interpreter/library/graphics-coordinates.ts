import { graphicsMessages } from '../../language/messages/graphics';
import type { GraphicsState } from '../graphics/graphics-state';
import { type Rectangle, snap, spanning } from '../graphics/view';
import { raise } from '../runtime/exception';
import { asking, chosen, pixelCount, withGraphics } from './graphics-linking';
import type { Implementation, Library } from './implementation';

const outsideCodes = { viewport: 11052, deviceWindow: 11053, deviceViewport: 11054 };

function requireOutsidePicture(state: GraphicsState): void {
  if (state.pictureDepth > 0) raise(11004, graphicsMessages.coordinatesInPicture());
}

function deviceSize({ view: { settings } }: GraphicsState): [width: number, height: number] {
  const [, width, , height] = spanning(settings.width, settings.height).deviceViewport;
  return [width, height];
}

function setRectangle(name: 'window' | keyof typeof outsideCodes): Implementation {
  return withGraphics(({ state, site }) => (...edges: Rectangle) => {
    requireOutsidePicture(state);
    const [left, right, bottom, top] = edges;
    if (left === right || bottom === top) return site.complain(11051, graphicsMessages.emptyRectangle(edges));
    if (name !== 'window') {
      if (left > right || bottom > top) return site.complain(11051, graphicsMessages.reversedRectangle(edges));
      const [width, height] = name === 'deviceViewport' ? deviceSize(state) : [1, 1];
      // ASK DEVICE SIZE rounds, and what it gave must be accepted back.
      const allowance = name === 'deviceViewport' ? 1 + 1e-12 : 1;
      if (left < 0 || bottom < 0 || right > width * allowance || top > height * allowance) {
        return site.complain(outsideCodes[name], graphicsMessages.rectangleOutside(edges, width, height));
      }
    }
    state.changeView({ [name]: edges });
    if (name === 'deviceWindow' || name === 'deviceViewport') state.clear();
  });
}

const problemX = withGraphics(({ state }) => (pixel: number) => state.view.x(pixel));
const problemY = withGraphics(({ state }) => (pixel: number) => state.view.y(state.view.settings.height - 1 - pixel));

export const coordinateLibrary: Library = {
  'SET WINDOW': setRectangle('window'),
  'SET VIEWPORT': setRectangle('viewport'),
  'SET DEVICE WINDOW': setRectangle('deviceWindow'),
  'SET DEVICE VIEWPORT': setRectangle('deviceViewport'),
  'SET CLIP': withGraphics(({ state, site }) => (word: string) => {
    requireOutsidePicture(state);
    const choice = chosen(site, word, ['ON', 'OFF'], 4101);
    if (choice) state.changeView({ clips: choice === 'ON' });
  }),
  'ASK WINDOW': asking(({ view }) => view.settings.window),
  'ASK VIEWPORT': asking(({ view }) => view.settings.viewport),
  'ASK DEVICE WINDOW': asking(({ view }) => view.settings.deviceWindow),
  'ASK DEVICE VIEWPORT': asking(({ view }) => view.settings.deviceViewport),
  'ASK DEVICE SIZE': asking((state) => [...deviceSize(state), 'METERS']),
  'ASK CLIP': asking(({ view }) => [view.settings.clips ? 'ON' : 'OFF']),
  PIXELX: withGraphics(({ state }) => (x: number) => pixelCount(snap(state.view.column(x)))),
  PIXELY: withGraphics(({ state }) => (y: number) => pixelCount(state.view.settings.height - 1 - snap(state.view.row(y)))),
  PROBLEMX: problemX,
  PROBLEMY: problemY,
  WORLDX: problemX,
  WORLDY: problemY,
  WINDOWX: problemX,
  WINDOWY: problemY,
};
