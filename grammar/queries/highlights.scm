(comment) @comment
(remark) @comment
(continuation) @punctuation.special

(number) @number
(line_number) @label
[(string) (unquoted_datum) (image_text)] @string
(keyword_value) @constant.builtin

(identifier) @variable
(procedure_line name: (identifier) @function)
(def_statement name: (identifier) @function)
(handler_line name: (identifier) @function)
(when_line name: (identifier) @function)
(call_statement name: (identifier) @function.call)
(draw_statement name: (identifier) @function.call)
(module_line name: (identifier) @module)
(program_line name: (identifier) @module)
(parameters (declarator name: (identifier) @variable.parameter))

((identifier) @constant.builtin
  (#match? @constant.builtin "^([Pp][Ii]|[Mm][Aa][Xx][Nn][Uu][Mm]|[Ee][Xx]([Tt][Yy][Pp][Ee]|[Ll][Ii][Nn][Ee]))$"))

["+" "-" "*" "/" "^" "&" "=" "<>" "><" "<" ">" "<=" "=<" ">=" "=>" "#"] @operator
["(" ")" "[" "]"] @punctuation.bracket
["," ";" ":"] @punctuation.delimiter

[
  "ACCESS" "AND" "ANGLE" "AREA" "ARITHMETIC" "ARRAY" "ASK" "ASSIGN" "AT" "AXIS" "BACKGROUND" "BASE" "BEAM" "BEEP" "BEGIN"
  "BEZIER" "BITMAP" "BREAK" "BYTE" "CALL" "CALLBACK" "CASE" "CAUSE" "CELLS" "CHAIN" "CHANNEL" "CHARACTER" "CHOICE"
  "CLEAR" "CLIP" "CLOSE" "CODING" "COLLATE" "COLOR" "COMPLEX" "CONNECT" "CONTINUE" "CREATE" "DATA" "DATUM" "DEBUG" "DECIMAL"
  "DECIMAL_HIGH" "DECLARE" "DEF" "DEGREES" "DELAY" "DELETE" "DEVICE" "DIM" "DIRECTORY" "DISCONNECT" "DO" "DRAW" "E"
  "ECHO" "ELAPSED" "ELSE" "ELSEIF" "END" "ENDOFLINE" "ENVIRONMENTVARIABLE" "ERASABLE" "ERASE" "ERROR" "EVENT" "EXCEPTION"
  "EXECUTE" "EXIT" "EXTERNAL" "FILE" "FILESIZE" "FILETYPE" "FIXED" "FLOOD" "FONT" "FOR" "FROM" "FUNCTION" "GET" "GETNAME"
  "GETOPENNAME" "GETSAVENAME" "GLOAD" "GO" "GOSUB" "GOTO" "GRAPH" "GRAPHICS" "GSAVE" "HANDLER" "HEIGHT" "IF" "IMAGE" "IN"
  "INDEX" "INPUT" "IS" "JUSTIFY" "KANJI" "KEY" "KILL" "LABEL" "LENGTH" "LET" "LETTERS" "LIMIT" "LINE" "LINES" "LIST"
  "LOCAL" "LOCATE" "LOOP" "MAKE" "MARGIN" "MAT" "MAX" "MERGE" "MESSAGE" "MISSING" "MIX" "MOD" "MODE" "MODULE" "MOUSE"
  "MULTIBYTE" "MULTIPOINT" "NAME" "NATIVE" "NEXT" "NOLET" "NOQUOTES" "NOT" "NOWAIT" "NUMERIC" "OF" "OFF" "OLE" "ON" "OPEN"
  "OPTION" "OR" "ORG" "ORGANIZATION" "OUT" "OUTIN" "OUTPUT" "PAINT" "PARACT" "PARSTOP" "PAUSE" "PENDING" "PICTURE" "PIXEL"
  "PLOT" "POINT" "POINTER" "POINTS" "POLL" "PORT" "PRINT" "PRINTER" "PROCESS" "PROGRAM" "PROMPT" "PUBLIC" "PUT" "RADIANS"
  "RANDOMIZE" "RANGE" "RATIONAL" "READ" "RECEIVE" "RECORD" "RECSIZE" "RECTYPE" "REDIM" "REMOVE" "RENAME" "REST" "RESTORE"
  "RETRY" "RETURN" "REWRITE" "SAME" "SEIZE" "SELECT" "SEND" "SET" "SETTER" "SHARE" "SHARED" "SIGNAL" "SIZE" "SKIP"
  "SPLITNAME" "STANDARD" "START" "STARTDIR" "STATUS" "STEP" "STOP" "STRING" "STRUCTURE" "STYLE" "SUB" "SWAP" "TEMPLATE"
  "TEXT" "THEN" "THERE" "TIME" "TIMEOUT" "TO" "TRACE" "UNSAVE" "UNTIL" "URGENCY" "USE" "USING" "UTF8" "VALUE" "VIEWPORT"
  "WAIT" "WHEN" "WHILE" "WIDTH" "WINDOW" "WITH" "WRITE" "ZONEWIDTH"
] @keyword
