import { type Entry, form } from './entry';

/** An example with some declarations, and the sections `main` and perhaps `second`. */
function program(declarations: string, ...bodies: readonly string[]): string {
  const sections = bodies.map((body, index) => `PARACT ${index === 0 ? 'main' : 'second'}\n${body.replace(/^/gm, '  ')}\nEND PARACT`);
  return [declarations, ...sections].join('\n').trim();
}

const message = program('DECLARE STRUCTURE one: NUMERIC\nDECLARE MESSAGE post OF one', 'START second\nSEND TO post FROM 42', 'RECEIVE FROM post TO n\nPRINT n');
const sensor = program('DECLARE STRUCTURE one: NUMERIC\nDECLARE PROCESS INPUT sensor OF one "sensor.txt"', 'IN FROM sensor TO t\nPRINT t');

export const realTimeEntries: readonly Entry[] = [
  {
    kind: 'statement', name: 'PARACT', module: 'real-time', exceptions: [-12000],
    syntax: 'PARACT name [URGENCY n]\n  ...\nEND PARACT',
    help: {
      en: 'A parallel section, with variables of its own. The one at the top starts with the program, the others on START. A lower URGENCY runs before a higher one.',
      ja: '自分の変数をもつ並行単位です。先頭のものはプログラムとともに、ほかは START で起動します。URGENCY の小さいものが先に実行されます。',
    },
    example: { code: program('', 'START second\nPRINT "one"', 'PRINT "two"'), output: 'one\ntwo\n' },
  },
  {
    kind: 'statement', name: 'START', module: 'real-time', exceptions: [12001],
    syntax: 'START section',
    help: {
      en: 'Sets a parallel section going, with fresh variables, and goes on.',
      ja: '並行単位を起動して、自分も先へ進みます。変数は起動のたびに新しくなります。',
    },
    example: { code: program('', 'START second', 'PRINT "started"'), output: 'started\n' },
  },
  {
    kind: 'statement', name: 'PARSTOP', module: 'real-time',
    syntax: 'PARSTOP',
    help: {
      en: 'Ends the parallel section that runs it. STOP ends them all.',
      ja: '実行した並行単位だけを終えます。すべてを終えるには STOP を使います。',
    },
    example: { code: program('', 'START second\nPARSTOP', 'PRINT "still here"'), output: 'still here\n' },
  },
  {
    kind: 'statement', name: 'SIGNAL', module: 'real-time',
    syntax: 'SIGNAL event',
    help: {
      en: 'Makes an event happen. Each signal is kept until one WAIT EVENT takes it.',
      ja: '事象を起こします。起きた事象は、WAIT EVENT が 1 回受け取るまで残ります。',
    },
    example: { code: program('', 'SIGNAL ready\nWAIT EVENT ready\nPRINT "kept"'), output: 'kept\n' },
  },
  {
    kind: 'statement', name: 'WAIT EVENT', module: 'real-time', exceptions: [12004, 12101],
    syntax: 'WAIT EVENT event [TIMEOUT seconds]',
    help: {
      en: 'Waits until an event happens, while the other sections go on.',
      ja: '事象が起こるまで待ちます。その間もほかの並行単位は進みます。',
    },
    example: {
      code: program('', 'START second\nWAIT EVENT done\nPRINT "after"', 'PRINT "before"\nSIGNAL done'),
      output: 'before\nafter\n',
    },
  },
  {
    kind: 'statement', name: 'WAIT TIME', module: 'real-time', exceptions: [12004, 12005],
    syntax: 'WAIT TIME "HH:MM:SS"\nWAIT TIME seconds',
    forms: [form('time$:string'), form('seconds:real')],
    help: {
      en: 'Waits until the clock next shows a time of day. A number counts seconds after midnight.',
      ja: '次にその時刻になるまで待ちます。数値は午前 0 時からの秒数です。',
    },
    example: { code: 'WAIT TIME MOD(TIME + 1, 86400)\nPRINT "now"', output: 'now\n' },
  },
  {
    kind: 'statement', name: 'DECLARE STRUCTURE', module: 'real-time',
    syntax: 'DECLARE STRUCTURE name: [n OF] NUMERIC | STRING [(bounds)], ...',
    help: {
      en: 'Names the list of values that a port carries. It stands before every PARACT.',
      ja: 'ポートで渡す値の並びに名前を付けます。すべての PARACT より前に書きます。',
    },
    example: {
      code: program('DECLARE STRUCTURE item: STRING, 2 OF NUMERIC\nDECLARE SHARED box OF item', 'PUT TO box FROM "tea", 2, 3\nGET FROM box TO s$, a, b\nPRINT s$; a * b'),
      output: 'tea 6 \n',
    },
  },
  {
    kind: 'statement', name: 'DECLARE SHARED', module: 'real-time',
    syntax: 'DECLARE SHARED name[(bounds)] OF structure',
    help: {
      en: 'Data that every parallel section can reach with PUT TO and GET FROM. It starts as zeros and empty strings.',
      ja: 'どの並行単位からも PUT TO と GET FROM で使える共用データです。初期値は 0 と空文字列です。',
    },
    example: {
      code: program('DECLARE STRUCTURE one: NUMERIC\nDECLARE SHARED total OF one', 'GET FROM total TO n\nPRINT n'),
      output: ' 0 \n',
    },
  },
  {
    kind: 'statement', name: 'PUT TO', module: 'real-time', exceptions: [2001, 6001, 12101],
    syntax: 'PUT TO shared FROM value, ... [TIMEOUT seconds]',
    help: {
      en: 'Sets all the values of shared data in one step. It waits while another section has seized the data.',
      ja: '共用データの値をすべて一度に書き込みます。ほかの並行単位が占有している間は待ちます。',
    },
    example: {
      code: program('DECLARE STRUCTURE one: NUMERIC\nDECLARE SHARED total OF one', 'PUT TO total FROM 7\nSTART second', 'GET FROM total TO n\nPRINT n'),
      output: ' 7 \n',
    },
  },
  {
    kind: 'statement', name: 'GET FROM', module: 'real-time', exceptions: [2001, 5001, 12101],
    syntax: 'GET FROM shared TO variable, ... [TIMEOUT seconds]',
    help: {
      en: 'Copies all the values of shared data in one step. It waits while another section has seized the data.',
      ja: '共用データの値をすべて一度に読み出します。ほかの並行単位が占有している間は待ちます。',
    },
    example: {
      code: program('DECLARE STRUCTURE one: NUMERIC\nDECLARE SHARED total OF one', 'PUT TO total FROM 7\nGET FROM total TO n\nPRINT n'),
      output: ' 7 \n',
    },
  },
  {
    kind: 'statement', name: 'DECLARE MESSAGE', module: 'real-time',
    syntax: 'DECLARE MESSAGE name[(bounds)] OF structure',
    help: {
      en: 'A port at which one section hands values to another, with SEND TO and RECEIVE FROM.',
      ja: '並行単位どうしが SEND TO と RECEIVE FROM で値を手渡すポートです。',
    },
    example: { code: message, output: ' 42 \n' },
  },
  {
    kind: 'statement', name: 'SEND TO', module: 'real-time', exceptions: [2001, 6001, 12004, 12101],
    syntax: 'SEND TO message FROM value, ... [TIMEOUT seconds]',
    help: {
      en: 'Waits until another section receives from the port, and hands it the values.',
      ja: 'ほかの並行単位がそのポートから受け取るまで待ち、値を渡します。',
    },
    example: { code: message, output: ' 42 \n' },
  },
  {
    kind: 'statement', name: 'RECEIVE FROM', module: 'real-time', exceptions: [2001, 5001, 12004, 12101],
    syntax: 'RECEIVE FROM message TO variable, ... [TIMEOUT seconds]',
    help: {
      en: 'Waits until another section sends to the port, and takes the values.',
      ja: 'ほかの並行単位がそのポートへ送るまで待ち、値を受け取ります。',
    },
    example: { code: message, output: ' 42 \n' },
  },
  {
    kind: 'statement', name: 'SEIZE', module: 'real-time', exceptions: [2001, 12004, 12101],
    syntax: 'SEIZE [SHARED] name, ... [TIMEOUT seconds]\n  ...\nEND SEIZE',
    help: {
      en: 'Waits until all the names are free, and keeps other sections from them until the block is left. A name need not be declared.',
      ja: '名前がすべて空くまで待ち、区を出るまでほかの並行単位に使わせません。宣言していない名前も使えます。',
    },
    example: {
      code: program('', 'START second\nSEIZE screen\nPRINT "a";\nWAIT DELAY .01\nPRINT "b"\nEND SEIZE', 'SEIZE screen\nPRINT "c"\nEND SEIZE'),
      output: 'ab\nc\n',
    },
  },
  {
    kind: 'statement', name: 'EXIT SEIZE', module: 'real-time',
    syntax: 'EXIT SEIZE',
    help: {
      en: 'Leaves the innermost SEIZE block, and frees what it has seized.',
      ja: 'いちばん内側の SEIZE 区を出て、占有を解きます。',
    },
    example: {
      code: program('', 'SEIZE screen\nIF 1 < 2 THEN EXIT SEIZE\nPRINT "inside"\nEND SEIZE\nPRINT "outside"'),
      output: 'outside\n',
    },
  },
  {
    kind: 'statement', name: 'SELECT ON PORT', module: 'real-time', exceptions: [2001, 12004],
    syntax: 'SELECT ON PORT\nCASE SEND message | RECEIVE message | EVENT event | TIMEOUT seconds\n  ...\nEND SELECT',
    help: {
      en: 'Waits until one of several things is possible, and runs that CASE. The lines under CASE SEND or CASE RECEIVE do the SEND or RECEIVE.',
      ja: 'いくつかのうちどれかができるようになるまで待ち、その CASE を実行します。CASE SEND と CASE RECEIVE では、その下の行で SEND や RECEIVE を行います。',
    },
    example: {
      code: program('DECLARE STRUCTURE one: NUMERIC\nDECLARE MESSAGE post OF one', 'SELECT ON PORT\nCASE RECEIVE post\nRECEIVE FROM post TO n\nCASE TIMEOUT .01\nPRINT "no post"\nEND SELECT'),
      output: 'no post\n',
    },
  },
  {
    kind: 'statement', name: 'DECLARE PROCESS', module: 'real-time',
    syntax: 'DECLARE PROCESS INPUT | OUTPUT | OUTIN name[(bounds)] OF structure "file"\nDECLARE PROCESS EVENT name "file"',
    help: {
      en: 'A port to the world outside: a text file, or "TERMINAL". Each line is one set of values, or one event.',
      ja: '外の世界につながるポートです。テキストファイルか "TERMINAL" を指定します。1 行が 1 組の値、または 1 回の事象になります。',
    },
    example: { code: sensor, output: ' 21.5 \n', files: { 'sensor.txt': '21.5\n' } },
  },
  {
    kind: 'statement', name: 'IN FROM', module: 'real-time', exceptions: [7102, 7305, 8012, 8013, 8101, 12101],
    syntax: 'IN FROM port TO variable, ... [TIMEOUT seconds]',
    help: {
      en: 'Reads the next line of a process port. At the end of its file, it waits for the file to grow.',
      ja: 'プロセスポートから次の 1 行を読みます。ファイルの終わりでは、書き足されるまで待ちます。',
    },
    example: { code: sensor, output: ' 21.5 \n', files: { 'sensor.txt': '21.5\n' } },
  },
  {
    kind: 'statement', name: 'OUT TO', module: 'real-time', exceptions: [6001, 7101, 12101],
    syntax: 'OUT TO port FROM value, ... [TIMEOUT seconds]',
    help: {
      en: 'Adds a line of values to a process port.',
      ja: 'プロセスポートに値を 1 行書き足します。',
    },
    example: {
      code: program('DECLARE STRUCTURE pair: STRING, NUMERIC\nDECLARE PROCESS OUTPUT lamp OF pair "TERMINAL"', 'OUT TO lamp FROM "red", 1'),
      output: '"red",1\n',
    },
  },
  {
    kind: 'statement', name: 'CONNECT EVENT', module: 'real-time', exceptions: [7102],
    syntax: 'CONNECT EVENT event, ...',
    help: {
      en: 'From now on, each line of the event\'s file counts as one signal.',
      ja: 'これ以後、事象のファイルの 1 行ごとに事象が 1 回起こります。',
    },
    example: {
      code: program('DECLARE PROCESS EVENT bell "bell.txt"', 'CONNECT EVENT bell\nWAIT EVENT bell\nPRINT "rung"'),
      output: 'rung\n', files: { 'bell.txt': 'ding\n' },
    },
  },
  {
    kind: 'statement', name: 'DISCONNECT EVENT', module: 'real-time',
    syntax: 'DISCONNECT EVENT event, ...',
    help: {
      en: 'Stops reading the event\'s file until the next CONNECT EVENT.',
      ja: '次の CONNECT EVENT まで、事象のファイルを読むのをやめます。',
    },
    example: {
      code: program('DECLARE PROCESS EVENT bell "bell.txt"', 'CONNECT EVENT bell\nDISCONNECT EVENT bell\nSELECT ON PORT\nCASE EVENT bell\nCASE TIMEOUT 0\nPRINT "quiet"\nEND SELECT'),
      output: 'quiet\n', files: { 'bell.txt': 'ding\n' },
    },
  },
];
