/** Something wrong with a chart. The message names the cause and the fix. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
}

export interface Reporter {
  error(message: string): void;
  warn(message: string): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs one independent piece of work; what it throws becomes an error and the rest goes on. */
export function attempt<T>(reporter: Reporter, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reporter.error(messageOf(error));
    return undefined;
  }
}

/** Users' text for a message: quoted, and cut so that a huge value cannot flood the chart. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > 80 ? text.slice(0, 79) + '…' : text}"`;
}

export const quoteAll = (values: readonly unknown[]): string =>
  values.slice(0, 20).map(quote).join(', ') + (values.length > 20 ? ', …' : '');
