{ The workloads in Free Pascal: pascal WORKLOAD ROUNDS }
program Workloads;
{$mode objfpc}{$H+}{$inline on}{$minfpconstprec 64}
uses SysUtils;

var
  Composite: array[1..200000] of Boolean;
  Column, Rising, Falling: array[1..18] of Boolean;
  Source, Work: array[1..40, 1..40] of Double;
  Buffer: array[0..65535] of Byte;

function Sieve: Double;
var I, J, Count: Integer;
begin
  FillChar(Composite, SizeOf(Composite), 0);
  Count := 0;
  for I := 2 to 200000 do
    if not Composite[I] then begin
      Inc(Count);
      J := I + I;
      while J <= 200000 do begin Composite[J] := True; Inc(J, I) end;
    end;
  Result := Count;
end;

function Fib(N: Integer): Integer;
begin
  if N < 2 then Result := N else Result := Fib(N - 1) + Fib(N - 2);
end;

function Solutions(Row: Integer): Integer;
var C: Integer;
begin
  if Row > 9 then Exit(1);
  Result := 0;
  for C := 1 to 9 do
    if not (Column[C] or Rising[Row + C] or Falling[Row - C + 9]) then begin
      Column[C] := True; Rising[Row + C] := True; Falling[Row - C + 9] := True;
      Inc(Result, Solutions(Row + 1));
      Column[C] := False; Rising[Row + C] := False; Falling[Row - C + 9] := False;
    end;
end;

function Collatz: Double;
var Start, Total: Integer; N: QWord;
begin
  Total := 0;
  for Start := 110001 to 115000 do begin
    N := Start;
    while N <> 1 do begin
      if Odd(N) then N := 3 * N + 1 else N := N shr 1;
      Inc(Total);
    end;
  end;
  Result := Total;
end;

function Mandelbrot: Double;
var Row, Col, K, Total: Integer; CX, CY, X, Y, T: Double;
begin
  Total := 0;
  for Row := 0 to 59 do
    for Col := 0 to 59 do begin
      CX := Col * 3 / 61 - 2; CY := Row * 3 / 61 - 1.5;
      X := 0; Y := 0;
      for K := 1 to 100 do begin
        T := X * X - Y * Y + CX; Y := 2 * X * Y + CY; X := T;
        Inc(Total);
        if X * X + Y * Y > 4 then Break;
      end;
    end;
  Result := Total;
end;

function NBody: Double;
var X, Y, Z, U, V, W, M: array[1..5] of Double; I, J, Tick: Integer; DT, DX, DY, DZ, D2, Pull: Double;
begin
  DT := 0.01;
  for I := 1 to 5 do begin
    X[I] := I; Y[I] := I * I / 7; Z[I] := 1 / I; U[I] := 0; V[I] := I / 3; W[I] := 0; M[I] := I / 30;
  end;
  for Tick := 1 to 500 do begin
    for I := 1 to 4 do
      for J := I + 1 to 5 do begin
        DX := X[I] - X[J]; DY := Y[I] - Y[J]; DZ := Z[I] - Z[J];
        D2 := DX * DX + DY * DY + DZ * DZ;
        Pull := DT / (D2 * Sqrt(D2));
        U[I] -= DX * M[J] * Pull; V[I] -= DY * M[J] * Pull; W[I] -= DZ * M[J] * Pull;
        U[J] += DX * M[I] * Pull; V[J] += DY * M[I] * Pull; W[J] += DZ * M[I] * Pull;
      end;
    for I := 1 to 5 do begin X[I] += DT * U[I]; Y[I] += DT * V[I]; Z[I] += DT * W[I] end;
  end;
  Result := X[1];
end;

function F(X: Double): Double; inline;
begin
  Result := Sin(X) * Exp(-X);
end;

function Integration: Double;
var I: Integer; H: Double;
begin
  H := 3 / 7001;
  Result := 0;
  for I := 1 to 7001 do Result += F((I - 0.5) * H);
  Result *= H;
end;

function MonteCarlo: Double;
var I, Hits: Integer; X, Y: Double;
begin
  Hits := 0;
  for I := 1 to 100000 do begin
    X := Random; Y := Random;
    if X * X + Y * Y < 1 then Inc(Hits);
  end;
  Result := 4 * Hits / 100000;
end;

function Matrix: Double;
var I, J, K: Integer; Factor: Double;
begin
  for I := 1 to 40 do
    for J := 1 to 40 do begin
      Factor := 0;
      for K := 1 to 40 do Factor += Source[I, K] * Source[K, J];
      Work[I, J] := Factor;
    end;
  for K := 1 to 40 do begin
    Factor := Work[K, K]; Work[K, K] := 1;
    for J := 1 to 40 do Work[K, J] /= Factor;
    for I := 1 to 40 do
      if I <> K then begin
        Factor := Work[I, K]; Work[I, K] := 0;
        for J := 1 to 40 do Work[I, J] -= Factor * Work[K, J];
      end;
  end;
  Result := Work[1, 2];
end;

function Strings: Double;
var S: String; I, Count: Integer;
begin
  S := '';
  for I := 1 to 50000 do S += Chr(97 + I mod 26);
  Count := 0;
  for I := 1 to Length(S) do if S[I] = 'e' then Inc(Count);
  Result := Count;
end;

function PrintLines: Double;
var I: Integer;
begin
  for I := 1 to 10000 do WriteLn('line ', I, ' ');
  Result := 10001;
end;

var I, J: Integer; Answer: Double = 0;
begin
  SetTextBuf(Output, Buffer);
  for I := 1 to 40 do for J := 1 to 40 do Source[I, J] := 1 / (I + 2 * J) + Ord(I = J);
  for I := 1 to StrToInt(ParamStr(2)) do
    case ParamStr(1) of
      'sieve': Answer := Sieve;
      'fibonacci': Answer := Fib(27);
      'queens': Answer := Solutions(1);
      'collatz': Answer := Collatz;
      'mandelbrot': Answer := Mandelbrot;
      'nbody': Answer := NBody;
      'integration': Answer := Integration;
      'montecarlo': Answer := MonteCarlo;
      'matrix': Answer := Matrix;
      'strings': Answer := Strings;
      'print': Answer := PrintLines;
    end;
  WriteLn(Answer);
end.
