/** How many digits a fixed-decimal number has before its point and after it. */
export interface FixedSize {
  readonly whole: number;
  readonly fraction: number;
}

/** The most digits in a size. */
export const maxFixedDigits = 18;

/** Reads `8.2`, `8.`, `8` or `.2`. A size has at least one digit. */
export function parseFixedSize(text: string): FixedSize | undefined {
  const [, whole = 0, fraction = 0] = /^(\d*)(?:\.(\d*))?$/.exec(text)?.map(Number) ?? [];
  return whole > 0 || fraction > 0 ? { whole: whole || 0, fraction: fraction || 0 } : undefined;
}

export function sizeText({ whole, fraction }: FixedSize): string {
  return `${whole}.${fraction}`;
}
