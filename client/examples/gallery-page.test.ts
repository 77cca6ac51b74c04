import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { exampleCaptions } from '../../language/messages/examples';
import { root } from '../../scripts/paths';
import { galleryPage } from './gallery-page';

const namesIn = (folder: string) => readdirSync(path.join(root, folder)).map((file) => path.parse(file).name).sort();

describe('the gallery of examples', () => {
  it('has a caption and a picture for each example, and no others', () => {
    assert.deepEqual(Object.keys(exampleCaptions).sort(), namesIn('examples'), 'Edit language/messages/examples.ts.');
    assert.deepEqual(namesIn('media/examples'), namesIn('examples'), 'Run `npm run pictures -- NAME`.');
  });

  it('shows what a program prints as text', () => {
    const card = { name: 'guess', ...exampleCaptions.guess, preview: { printed: '<b>1 < 2 & "3"' } };
    assert.match(galleryPage([card], { styleSheet: '', origin: '' }, 'ja'), />&#60;b&#62;1 &#60; 2 &#38; &#34;3&#34;<\/pre><b>数当てゲーム</);
  });
});
