// A colour is `R + 256*G + 65536*B`.

const firstSixteen = [
  0xffffff, 0x000000, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0x00ffff, 0xff00ff,
  0x808080, 0x800000, 0x008000, 0x808000, 0x000080, 0x008080, 0x800080, 0xc0c0c0,
];

export const namedIndices = new Map(Object.entries({
  WHITE: 0, BLACK: 1, BLUE: 2, GREEN: 3, RED: 4, CYAN: 5, YELLOW: 6, MAGENTA: 7, GRAY: 8, NAVY: 9, LIME: 10, SILVER: 15,
  白: 0, 黒: 1, 青: 2, 緑: 3, 赤: 4, 黄: 6,
}));

/** Decimal BASIC's table: four shadings of a 4x4x4 colour cube, with the sixteen usual colours moved to the front. */
export function initialColors(): number[] {
  const level = (entry: number, channel: number): number =>
    255 - 85 * (2 * ((entry >> channel) & 1) + ((entry >> (channel + 3)) & 1));
  const cube = Array.from({ length: 64 }, (_, entry) => level(entry, 0) | (level(entry, 1) << 8) | (level(entry, 2) << 16));
  const colors = [0, 0x808080, 0xc0c0c0, 0x8f8c8c].flatMap((shading) => cube.map((color) => color ^ shading));
  firstSixteen.forEach((color, index) => {
    const found = colors.indexOf(color);
    colors.splice(found < 0 ? index : found, 1);
    colors.splice(index, 0, color);
  });
  return colors;
}
