// Every page, worker and Node has a TextDecoder, but core compiles without their types.
declare const TextDecoder: new (
  encoding?: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

export const decoderFor = (encoding: string, fatal = false): InstanceType<typeof TextDecoder> =>
  new TextDecoder(encoding, { fatal });

/** How often a pattern occurs near the start of a text. */
export const count = (text: string, pattern: RegExp): number =>
  text.slice(0, 100_000).match(pattern)?.length ?? 0;
