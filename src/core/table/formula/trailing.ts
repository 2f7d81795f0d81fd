// Windows that look only back. Each takes a group's rows one at a time and keeps what it needs of them, so
// that it can go on when rows are appended.

/** Takes the next row's values, and gives the window's value there. */
export type Trail = (a: number, b: number, c: number) => number;

export function rowNumber(): Trail {
  let count = 0;
  return () => ++count;
}

export function runningSum(): Trail {
  let sum = NaN;
  return (value) => (isNaN(value) ? sum : (sum = isNaN(sum) ? value : sum + value));
}

export function lag<Cell>(rows: number): (cell: Cell) => Cell | number {
  const ring: Cell[] = [];
  let count = 0;
  return (cell) => {
    ring[count++ % (rows + 1)] = cell;
    return count > rows ? ring[count % (rows + 1)] : NaN;
  };
}

/** The count, sum and squared deviations of the values that are not missing. */
class Moments {
  count = 0;
  sum = 0;
  squares = 0;

  add(count: number, sum: number, squares: number): void {
    if (!count || isNaN(sum)) return;
    if (this.count) {
      const gap = sum / count - this.sum / this.count;
      this.squares += (gap * gap * count * this.count) / (count + this.count);
    }
    this.squares += squares;
    this.count += count;
    this.sum += sum;
  }

  clear(): void {
    this.count = this.sum = this.squares = 0;
  }
}

/**
 * Reads the moments of the last `rows` rows. A window is the end of one block of that many rows and the start
 * of the next, so nothing is ever subtracted, and a huge value leaves no error behind it.
 */
export function moving(rows: number, read: (moments: Moments) => number): Trail {
  const block: number[] = [];
  /** For each place in the block before, the three moments from there to its end. */
  let ends: Float64Array | undefined;
  const start = new Moments();
  const window = new Moments();
  let place = 0;
  return (value) => {
    block[place++] = value;
    start.add(1, value, 0);
    window.clear();
    if (place === rows) {
      ends ??= new Float64Array(3 * rows);
      while (place) {
        window.add(1, block[--place], 0);
        ends[3 * place] = window.count;
        ends[3 * place + 1] = window.sum;
        ends[3 * place + 2] = window.squares;
      }
      start.clear();
    } else if (ends) {
      window.add(ends[3 * place], ends[3 * place + 1], ends[3 * place + 2]);
      window.add(start.count, start.sum, start.squares);
    }
    return window.count ? read(window) : NaN;
  };
}

/** Starts at the first value, and is missing until there have been `wait`. */
export function ema(rows: number, wait = rows): (value: number) => number {
  const weight = 2 / (rows + 1);
  let mean = 0;
  let count = 0;
  return (value) => {
    mean = value * weight + (count++ ? mean : value) * (1 - weight);
    return count < wait ? NaN : mean;
  };
}

/** Wilder's smoothing, which starts as the mean of the first values. */
function smoothed(rows: number): (value: number) => number {
  let mean = 0;
  let count = 0;
  return (value) => {
    mean += (value - mean) / Math.min(++count, rows);
    return count < rows ? NaN : mean;
  };
}

export function rsi(rows: number): Trail {
  const gains = smoothed(rows);
  const losses = smoothed(rows);
  let previous = NaN;
  return (value) => {
    const change = value - previous;
    previous = value;
    if (isNaN(change)) return NaN;
    const gain = gains(Math.max(0, change));
    const loss = losses(Math.max(0, -change));
    return loss === 0 ? 100 : 100 - 100 / (gain / loss + 1);
  };
}

export function macd(fastRows: number, slowRows: number): Trail {
  const fast = ema(fastRows, 0);
  const slow = ema(slowRows);
  return (value) => fast(value) - slow(value);
}

export function atr(rows: number): Trail {
  const mean = smoothed(rows);
  let previous: number | undefined;
  return (high, low, close) => {
    const gap =
      previous === undefined ? -Infinity : Math.max(Math.abs(high - previous), Math.abs(low - previous));
    previous = close;
    return mean(Math.max(high - low, gap));
  };
}

/** An indicator passes over a row with a missing value, and is missing there. */
export const skipping =
  (trail: Trail): Trail =>
  (a, b, c) =>
    isNaN(a + b + c) ? NaN : trail(a, b, c);
