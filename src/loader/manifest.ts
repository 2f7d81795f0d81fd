/** Where the build put the code. A number is a place in `chunks`. */
export interface Manifest {
  /** Ends each file's name, and changes with the code. */
  stamp: string;
  /** For each chunk, those that it imports. */
  chunks: number[][];
  /** The chunk that defines each tag. */
  tags: Record<string, number>;
  /** The chunk of each module in `FEATURES`, in its order. */
  features: number[];
  /** The chunk of each reader of a binary format. */
  readers: Record<string, number>;
  /** A selector for the tags that are charts. */
  hosts: string;
}

/** Written in by the build. */
declare const MANIFEST: Manifest;

export const manifest = MANIFEST;
