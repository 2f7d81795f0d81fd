/** Where the build put the code. A number is a place in `chunks`. */
export interface Manifest {
  /** Each file, with the chunks that it imports. */
  chunks: [file: string, ...imports: number[]][];
  /** The chunk that defines each tag. */
  tags: Record<string, number>;
  /** The chunk of each module in `FEATURES`. */
  features: Record<string, number>;
  /** The chunk of each reader of a binary format. */
  readers: Record<string, number>;
  /** A selector for the tags that are charts. */
  hosts: string;
}

/** Written in by the build. */
declare const MANIFEST: Manifest;

export const manifest = MANIFEST;
