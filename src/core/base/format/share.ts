/** Writes a share that would round to none or all as "<1%" or ">99%", at the precision of its format. */
export function shareText(share: number, write: (share: number) => string): string {
  const text = write(share);
  const end = Math.round(share);
  // A whole that is a sum may miss 1 by a rounding error.
  if (!(share > 0 && share < 1 - 1e-12) || text !== write(end)) return text;
  let step = end ? -1 : 1;
  while (write(end + step / 10) !== text) step /= 10;
  // A format with no digits writes all shares alike.
  return write(end + step) === text ? text : (end ? '>' : '<') + write(end + step);
}
