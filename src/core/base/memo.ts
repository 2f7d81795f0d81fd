import { sameInputs } from './cache.js';

/** Keeps the result of some work, or the error it threw, for as long as its inputs stay the same. */
export class Memo<T> {
  #inputs?: unknown[];
  #recall?: () => T;

  get(inputs: unknown[], work: () => T): T {
    if (!sameInputs(inputs, this.#inputs)) {
      this.#inputs = inputs;
      try {
        const result = work();
        this.#recall = (): T => result;
      } catch (error) {
        this.#recall = (): never => {
          throw error;
        };
      }
    }
    return this.#recall!();
  }
}
