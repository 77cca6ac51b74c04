! An address book in a KEYED file. It is still there at the next run.
OPEN #1: NAME "addresses.dat", ORGANIZATION KEYED, RECTYPE INTERNAL
DO
   PRINT "1 List, 2 Add or change, 3 Find, 4 Delete, 0 End"
   INPUT choice
   SELECT CASE choice
   CASE 0
      EXIT DO
   CASE 1
      CALL show("")
   CASE 2
      CALL enter
   CASE 3
      LINE INPUT PROMPT "The name starts with: ": start$
      CALL show(start$)
   CASE 4
      CALL remove
   CASE ELSE
      PRINT "Type a number from 0 to 4."
   END SELECT
LOOP
CLOSE #1

! The records come in the order of their keys.
SUB show(start$)
   SET #1: KEY >= start$
   DO
      ASK #1: KEY name$
      IF name$(1:LEN(start$)) <> start$ THEN EXIT DO
      READ #1, IF MISSING THEN EXIT DO: address$, phone$
      PRINT name$, phone$, address$
   LOOP
END SUB

SUB enter
   LINE INPUT PROMPT "Name: ": name$
   IF name$ = "" THEN EXIT SUB
   LINE INPUT PROMPT "Address: ": address$
   LINE INPUT PROMPT "Phone: ": phone$
   SET #1: KEY name$
   ASK #1: KEY found$
   IF found$ = name$ THEN
      REWRITE #1: address$, phone$
   ELSE
      WRITE #1, KEY name$: address$, phone$
   END IF
END SUB

SUB remove
   LINE INPUT PROMPT "Name: ": name$
   WHEN EXCEPTION IN
      DELETE #1, KEY name$
   USE
      PRINT "There is no such name."
   END WHEN
END SUB
END
