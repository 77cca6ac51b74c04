import { writeFileSync } from 'node:fs';
import { cliMessages } from '../language/messages/cli';
import type { Locale } from '../language/messages/text';
import { loadImageFiles } from '../runner/on-demand';
import type { SharedPicture } from '../runner/shared-picture';

/** Writes the files that `--png` and `--svg` name, and says whether that went well. */
export function savePicture(picture: SharedPicture | undefined, files: { png?: string; svg?: string }, locale: Locale): boolean {
  const { png, svg } = files;
  if (picture && !png && !svg) console.error(`fullbasic: ${cliMessages.pictureNotSaved()[locale]}`);
  const save = (file: string | undefined, encode: (picture: SharedPicture) => Buffer | string): boolean => {
    try {
      if (file && picture) writeFileSync(file, encode(picture));
      else if (file) console.error(`fullbasic: ${cliMessages.nothingDrawn(file)[locale]}`);
      return true;
    } catch (error) {
      console.error(`fullbasic: ${cliMessages.cannotWrite(file as string, (error as Error).message)[locale]}`);
      return false;
    }
  };
  return [save(png, (drawn) => loadImageFiles().encodeImage(drawn, 'png')), save(svg, (drawn) => loadImageFiles().encodeSvg(drawn))]
    .every(Boolean);
}
