/** Long work that a page may do in slices. It stops now and then, and may say what share of its present part is done. */
export type Work<Result> = Generator<number | void, Result, void>;

/** A loop stops when its count has none of these bits. */
export const STRIDE = 4095;

/** Does all of it at once. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
