! 漢字の名前と、桁をそろえる表示
LET 名前$ = "𠮷田さん"
PRINT LEN(名前$); 名前$(1:2); POS(名前$, "さ"); ORD(名前$(1:1))
LET 名前$(2:2) = "野家"
PRINT 名前$; TAB(13); "|"
PRINT "abc"; TAB(13); "|"
PRINT USING "<#####|": "漢字"
IF "ｚ" < "𠮷" THEN PRINT "code point order"
INPUT 個数, 単価
PRINT 個数 * 単価
END
