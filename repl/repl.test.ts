import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { encode } from '../language/source/encoding';
import { folderWith, fullbasic } from '../test/command-line';
import { converses } from '../test/repl-transcript';

describe('the line editor', () => {
  it('takes lines in any order, replaces and deletes them', () => converses(`
    > 30 END
    > 10 PRINT "one"
    > 20print 2
    > 15 PRINT "gone"
    > 10 PRINT 1
    > 15
    > list
    10 PRINT 1
    20 print 2
    30 END
    > RUN
     1
     2`));

  it('lists, deletes and extracts segments', () => converses(`
    > 1 REM
    > 2 REM
    > 3 REM
    > 4 REM
    > 5 REM
    > 6 REM
    > LIST LAST, FIRST TO 2, 2
    1 REM
    2 REM
    6 REM
    > DELETE 2, 6 TO 99
    > EXTRACT FIRST, 4 TO LAST
    > ＬＩＳＴ　１－９
    1 REM
    4 REM
    5 REM`));

  it('refuses a command that makes no sense, and changes nothing', () => converses(`
    > LIST
    !! There is no program yet
    > RUN
    !! There is no program yet
    > 10 REM
    > DELETE
    !! Write this command as: DELETE
    > DELETE 20 TO 10
    !! Write 10 TO 20
    > EXTRACT 11 TO 19
    !! There is no such line
    > RENUMBER STEP 0
    !! must be 1 or more
    > RUN 10
    !! Write this command as: RUN
    > 0 REM
    !! must be from 1
    > 10+2
    !! PRINT 10+2
    > lsit
    !! Did you mean LIST?
    > SAVE
    !! no name yet
    > LOAD nothing
    !! nothing: there is no such file
    > LIST
    10 REM`));

  it('keeps a line with a syntax error, and says so at once', () => converses(`
    > 10 PRINT (1
    !! error
    > LIST
    10 PRINT (1
    > RUN
    !! error`));

  it('renumbers all or a segment, with every reference', () => converses(`
    > 1 GOSUB 4
    > 2 IF x = 0 THEN 1
    > 3 STOP
    > 4 RESTORE 5
    > 5 DATA 4
    > RENUMBER
    > RENUMBER 130 TO LAST AT 1000 STEP 5
    > LIST
    100 GOSUB 1000
    110 IF x = 0 THEN 100
    120 STOP
    1000 RESTORE 1005
    1005 DATA 4`));

  it('does not renumber into a collision, another order, a missing line or past the limit', () => converses(`
    > 10 REM
    > 20 REM
    > 30 END
    > RENUMBER 20 AT 30
    !! Line 30: the new numbers, 30 to 30, would meet or pass
    > RENUMBER 20 TO 30 AT 1 STEP 1
    !! Line 10: the new numbers, 1 to 2, would meet or pass
    > RENUMBER AT 49990
    !! past the limit of 50000
    > 50001 REM
    !! from 1 to 50000
    > 20 GOTO 110
    > RENUMBER
    !! Line 20: this refers to line 110
    > LIST
    10 REM
    20 GOTO 110
    30 END`, { args: ['--dialect', 'jis'] }));

  it('numbers a program that it loads, and saves it in its own encoding and line ends', () => {
    const shiftJis = (text: string): Uint8Array => encode(text, 'shift_jis') as Uint8Array;
    const folder = folderWith({ '挨拶.BAS': shiftJis('PRINT "こんにちは" & &\r\n& "!"\r\n\r\nEND\r\n') });
    converses(`
    !! numbered from 100
    > 105 PRINT 1
    > SAVE
    !! Saved 挨拶.BAS
    > SAVE "copy"
    !! Saved copy.bas
    > NEW
    > LOAD copy
    > RUN
    こんにちは!
     1`, { folder, args: ['挨拶'] });
    const text = '100 PRINT "こんにちは" & &\n& "!"\n105 PRINT 1\n110 END\n';
    assert.deepEqual(readFileSync(path.join(folder, '挨拶.BAS')), Buffer.from(shiftJis(text.replaceAll('\n', '\r\n'))));
    assert.equal(readFileSync(path.join(folder, 'copy.bas'), 'utf8'), text);
  });

  it('gives the exit status of a file that cannot be read or numbered', () => {
    const folder = folderWith({ 'dangling.bas': 'GOTO 110\nEND\n' });
    assert.deepEqual(['missing.bas', 'dangling.bas'].map((file) => fullbasic(['repl', file], folder).status), [66, 2]);
  });
});

describe('a statement without a number', () => {
  it('keeps variables and arrays, also through an error or an exception', () => converses(`
    > x = 3
    > list = 4
    > DIM a(3), s$(2)
    > LET a(2) = x + list
    > s$(1) = "日本"
    > PRINT x / 0
    !! exception 3001
    > NEXT i
    !! NEXT
    > DIM huge(100000, 100000)
    !! exception -103
    > PRINT X; a(2); s$(1);
     3  7 日本
    > MAT a = CON(2)
    > PRINT a(3)
    !! exception 2001
    > DIM a(x * 2)
    > PRINT SIZE(a); a(1); s$(1)
     6  0 日本
    > NEW
    > PRINT x
     0`));

  it('reads a block to its end, and keeps definitions', () => converses(`
    > DEF f(t) = t + k
    > FOR k = 1 TO 3
    . PRINT f(k
    !! error
    . PRINT f(k);
    . NEXT k
     2  4  6
    > DEF f(t) = t * k
    > SUB twice(v)
    . v = f(v) / 2
    . END SUB
    > CALL twice(k)
    > PRINT k + &
    . & 1
     9
    > GOTO 10
    !! cannot have or name a line number`));

  it('sees what the last RUN left, and a RUN starts afresh', () => converses(`
    > n = 99
    > 10 DECLARE EXTERNAL FUNCTION counter.bump
    > 20 OPTION ANGLE DEGREES
    > 30 DATA 5, 6
    > 40 READ d
    > 50 INPUT m
    > 60 PRINT n; bump
    > 65 PRINT 1 / m
    > 70 END
    > 80 MODULE counter
    > 90 PUBLIC FUNCTION bump
    > 100 SHARE NUMERIC count
    > 110 LET count = 10
    > 120 EXTERNAL FUNCTION bump
    > 130 LET count = count + 1
    > 135 LET bump = count
    > 140 END FUNCTION
    > 150 END MODULE
    > RUN
    ? 0
     0  11
    !! exception 3001
    > READ e
    > PRINT d; e; SIN(90); bump
     5  6  1  12`));

  it('takes options, and forgets numbers when the arithmetic changes', () => converses(`
    > x = 1 / 3
    > a$ = "kept"
    > OPTION ARITHMETIC RATIONAL
    !! start again from 0
    > y = x + 1 / 3
    > OPTION BASE 0
    > PRINT y + y; a$
     2/3 kept
    > OPTION ARITHMETIC COMPLEX
    !! start again from 0
    > z = SQR(-4)
    > PRINT z * z
    -4`));

  it('keeps files open, the picture, and the place in RND', () => {
    const folder = folderWith({});
    converses(`
    > OPEN #1: NAME "notes.txt"
    > PRINT #1: "one"
    > PRINT #1: "two"
    > r = RND
    > IF r <> RND THEN PRINT "moved on"
    moved on
    > SET WINDOW 0, 8, 0, 8
    !! GSAVE
    > PLOT LINES: 0, 4; 8, 4
    > ASK PIXEL VALUE (2, 4) c
    > PRINT c
     1
    > GSAVE "line.png"`, { folder });
    assert.match(readFileSync(path.join(folder, 'notes.txt'), 'utf8'), /^one\r?\ntwo\r?\n$/);
    assert.ok(existsSync(path.join(folder, 'line.png')));
  });

  it('may use everything, whatever the dialect of the program', () => converses(`
    > a(10) = 2
    > print a(10) + LEN("abc")
     5`, { args: ['--dialect', 'minimal'] }));
});
