export const MAX_POINTS = 50_000_000;
export const MAX_SERIES = 1000;
export const MAX_TICKS = 200;

export function enforceLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw new Error(`Too many ${what}: the limit is ${limit.toLocaleString('en')}.`);
}
