import { initialColors, namedIndices } from '../../language/catalogue/colors';

/** A colour is `R + 256*G + 65536*B`. A pixel is a colour with this added. */
export const opaque = 0xff << 24;
export const colorMask = 0xffffff;
export const paletteSize = 256;

export const colorNames = [...namedIndices.keys()];

/** Intensities run from 0 to 1. */
export function mix(red: number, green: number, blue: number): number {
  return Math.round(red * 255) | (Math.round(green * 255) << 8) | (Math.round(blue * 255) << 16);
}

function intensitiesOf(color: number): number[] {
  return [0, 8, 16].map((shift) => ((color >> shift) & 255) / 255);
}

export class Palette {
  /** In NATIVE colour mode an index is the colour itself. */
  native = false;
  maxIndex = paletteSize - 1;
  private readonly colors = Int32Array.from(initialColors());
  /** Intensities as the program gave them, which ASK COLOR MIX gives back unrounded. */
  private readonly mixes: (readonly number[] | undefined)[] = [];
  private indices: Map<number, number> | undefined;

  get background(): number {
    return this.colors[0];
  }

  setNative(native: boolean): void {
    this.native = native;
    this.maxIndex = native ? colorMask : paletteSize - 1;
  }

  has(index: number): boolean {
    return index >= 0 && index <= this.maxIndex;
  }

  colorOf(index: number): number {
    return this.native ? index : this.colors[index];
  }

  /** The index that a colour of the table goes by in the present mode. */
  fromTable(index: number): number {
    return this.native ? this.colors[index] : index;
  }

  named(name: string): number | undefined {
    const index = namedIndices.get(name.trim().toUpperCase());
    return index === undefined ? undefined : this.fromTable(index);
  }

  /** The lowest index with exactly this colour, or -1. */
  indexOf(color: number): number {
    if (this.native) return color;
    this.indices ??= new Map(Array.from(this.colors, (entry, index) => [entry, index] as const).reverse());
    return this.indices.get(color) ?? -1;
  }

  mixOf(index: number): readonly number[] {
    return (this.native ? undefined : this.mixes[index]) ?? intensitiesOf(this.colorOf(index));
  }

  setMix(index: number, red: number, green: number, blue: number): void {
    this.colors[index] = mix(red, green, blue);
    this.mixes[index] = [red, green, blue];
    this.indices = undefined;
  }
}
