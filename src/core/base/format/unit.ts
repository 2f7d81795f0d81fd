/** A number's text with a unit such as `$#` or `# €`, in which `#` stands for it. A minus sign stays first. */
export const withUnit = (text: string, unit = '#'): string =>
  text.replace(/[^-−\p{Cf}].*/u, (digits) => unit.split('#').join(digits));
