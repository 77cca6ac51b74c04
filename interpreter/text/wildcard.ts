/**
 * Whether a name fits a pattern with `*` and `?`, whatever their case. A regular expression would take exponential time
 * over a pattern with many stars; here a mismatch only ever goes back to the last star.
 */
export function fitsWildcard(name: string, pattern: string): boolean {
  const [text, wanted] = [name, pattern].map((each) => [...each.toLowerCase()]);
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    if (wanted[next] === '*') [star, resume, next] = [next, at, next + 1];
    else if (wanted[next] === '?' || wanted[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [at, next] = [++resume, star + 1];
    else return false;
  }
  return wanted.slice(next).every((character) => character === '*');
}
