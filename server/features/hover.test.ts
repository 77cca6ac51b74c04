import assert from 'node:assert/strict';
import { entries } from '../../language/catalogue/catalogue';
import { openMarked } from '../../test/marked-up';
import { hover } from './hover';

function check(marked: string, ...patterns: RegExp[]) {
  it(JSON.stringify(marked), async () => {
    const { document, position, mark, expected } = await openMarked(marked);
    const result = hover(document, position);
    assert.equal(mark(result ? [result.range!] : []), expected);
    for (const pattern of patterns) assert.match((result!.contents as { value: string }).value, pattern);
  });
}

describe('hover', () => {
  check('PRINT «S‸QR»(2)', /SQR\(x\)/, /square root of x\. In/, /Standard: core/, /Example/, /3005/);
  check('PRINT «f‸act»(3)', /Addition of Decimal BASIC/);
  check('«SET LINE CO‸LOR» 4', /SET LINE COLOR/, /graphics/);
  check('FOR i = 1 TO 9 «ST‸EP» 2\nNEXT i', /FOR variable/);
  check('OPTION ARITHMETIC «NAT‸IVE»', /binary doubles/);
  check('! the *marks* <b>\nDIM a(0 TO 3, 2)\nLET «‸a»(1, 1) = 2', /a\(0 TO 3, 1 TO 2\)/, /Numeric array of the main program/, /the \\\*marks\\\* \\<b\\>/);
  check('SUB s(名前$)\nPRINT «名‸前$»\nEND SUB', /String parameter of SUB s, passed by reference/);
  check('CALL «sh‸ow»(1)\nEND\nREM Shows a number.\nEXTERNAL SUB show(n)\nEND SUB', /EXTERNAL SUB show\(n\)/, /Shows a number/, /its own variables/);
  check('10 GOTO «2‸0»\n20 PRINT "```"', /^````fullbasic\n20 PRINT "```"\n````$/);
  check('WHEN EXCEPTION IN\nUSE\nIF EXTYPE = «1030‸01» THEN STOP\nEND WHEN', /division by zero/, /100000 is added/);
  check('WHEN EXCEPTION IN\nUSE\nSELECT CASE EXTYPE\nCASE 1, «20‸01»\nEND SELECT\nEND WHEN', /subscript/);
  check('LET «s‸in» = 3001', /Numeric variable/);
  check('LET x = 30‸01');
  check('OPTION ARITHMETIC FIXED*8.2\nDECLARE NUMERIC rate*1.4\nPRINT «ra‸te»', /rate\*1\.4/);
  check('OPTION ARITHMETIC «FIX‸ED»*8.2', /digits/);
  check('«REW‸RITE» #1, KEY "a": 1', /enhanced files/i, /7322/);
  check('DECLARE STRUCTURE s: STRING, NUMERIC(2)\nDECLARE SHARED box(3) OF s\nPARACT a\nSEIZE «b‸ox»(1)\nEND SEIZE\nEND PARACT',
    /STRUCTURE s: STRING, NUMERIC\(1 TO 2\)\nDECLARE SHARED box\(1 TO 3\) OF s/);
  check('PARACT a\nSTART «‸b»\nEND PARACT\n! Rings.\nPARACT b URGENCY 2\nEND PARACT', /\nPARACT b URGENCY 2\n/, /Rings/);
  check('PARACT a\nSIGNAL «g‸o»\nEND PARACT', /An event/);
  check('PRINT «CO‸S»(1 +', /COS\(x\)/);
  check('LET total = 1\nPRINT («to‸tal» +', /Numeric variable/);

  it('explains every built-in in its own example, in Japanese too', async () => {
    for (const entry of entries) {
      const { workspace, document: { uri } } = await openMarked('');
      workspace.locale = 'ja';
      const document = workspace.check(uri, entry.example.code);
      const mention = document.analysis.occurrences.find(({ referent }) => referent === entry);
      const shown = mention && hover(document, document.rangeOf(mention).start)?.contents;
      assert.match((shown as { value: string })?.value ?? entry.name, /\*\*例\*\*|^MERGE$/);
    }
  });
});
