import { runBasic, type Setting } from './run-basic';

/** A bitmap of 11 by 11 pixels, whose coordinates are the numbers of its pixels. */
export const small = 'SET BITMAP SIZE 11, 11\nSET WINDOW 0, 10, 0, 10\nSET POINT STYLE 1';

const letters = new Map([[0xffffff, '.'], [0x000000, '#'], [0x0000ff, 'R'], [0x00ff00, 'G'], [0xff0000, 'B'], [0xc0c0c0, '-']]);

/** Runs a program, adding its END if it has none. */
export async function draw(code: string, setting?: Setting) {
  const { output, reports, fatal, screen } = await runBasic(/^END$/m.test(code) ? code : `${code}\nEND`, setting);
  const picture = screen.picture!;
  const letterOf = (pixel: number) => letters.get(pixel & 0xffffff) ?? '?';
  return {
    picture,
    values: output.trim().split(/\s+/),
    exceptions: [...reports, ...(fatal ? [fatal] : [])].map((report) => report.code),
    /** A string for each row, from the top: `.` white, `#` black, `R`, `G`, `B`, `-` silver and `?` any other colour. */
    rows: () => Array.from({ length: picture.height }, (_, row) =>
      Array.from(picture.pixels.subarray(row * picture.width, (row + 1) * picture.width), letterOf).join('')),
  };
}
