! An invoice in fixed decimal. Every amount is exact to the cent.
OPTION ARITHMETIC FIXED*10.2
DECLARE NUMERIC quantity*4, rate*.3
LET rate = .085
LET row$ = "<#################  ####  #,###.##  ###,###.##"

PRINT "Item                 Qty     Price      Amount"
DO
   READ IF MISSING THEN EXIT DO: item$, quantity, price
   LET amount = quantity * price
   LET subtotal = subtotal + amount
   PRINT USING row$: item$, quantity, price, amount
LOOP

LET tax = subtotal * rate   ! rounded to two decimals as it is stored
PRINT
PRINT "Subtotal"; subtotal
PRINT "Tax at"; rate; "is"; tax
PRINT "Total"; subtotal + tax

DATA Graph paper, 120, 0.35
DATA Compass, 30, 4.99
DATA Slide rule, 3, 1250.1
END
