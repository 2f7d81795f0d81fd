/** Keeps the result of some work, or the error it threw, for as long as its inputs stay the same. */
export class Memo<T> {
  #inputs?: unknown[];
  #recall?: () => T;

  get(inputs: unknown[], work: () => T): T {
    if (inputs.length !== this.#inputs?.length || inputs.some((input, at) => input !== this.#inputs![at])) {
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
