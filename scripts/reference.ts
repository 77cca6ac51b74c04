// Writes the language reference from the catalogue. A test fails until this has been run.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './paths';
import { referenceFiles, referencePage } from './reference-page';

for (const locale of ['en', 'ja'] as const) writeFileSync(path.join(root, referenceFiles[locale]), referencePage(locale));
