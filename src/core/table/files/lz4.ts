// LZ4 by its block and frame formats. Arrow uses frames, and Parquet bare blocks.

const fail = (): never => {
  throw new Error('bad LZ4 data');
};

/** Unpacks a block into `output` from `to` on, and gives the place after it. Matches may reach into earlier blocks. */
function unpackBlock(input: Uint8Array, output: Uint8Array, to: number): number {
  let at = 0;
  const lengthFrom = (length: number): number => {
    for (let more = length === 15; more; more = input[at++] === 255) length += input[at] ?? fail();
    return length;
  };
  while (at < input.length) {
    const token = input[at++];
    const literals = lengthFrom(token >> 4);
    if (at + literals > input.length || to + literals > output.length) fail();
    for (const end = at + literals; at < end;) output[to++] = input[at++];
    if (at === input.length) break;
    const distance = input[at++] | (input[at++] << 8);
    const end = to + lengthFrom(token & 15) + 4;
    if (!distance || distance > to || end > output.length) fail();
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function unpackLz4Block(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  return unpackBlock(input, output, 0) === size ? output : fail();
}

export function unpackLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== 0x184d2204) fail();
  const flags = input[4];
  const output = new Uint8Array(size);
  let to = 0;
  // The header may hold the content's size and a dictionary's id, and each block may end with a checksum.
  let at = 7 + (flags & 8 ? 8 : 0) + (flags & 1 ? 4 : 0);
  for (let word; (word = view.getInt32(at, true)); at += flags & 16 ? 4 : 0) {
    const block = input.subarray((at += 4), (at += word & 0x7fffffff));
    if (word > 0) to = unpackBlock(block, output, to);
    else {
      output.set(block, to);
      to += block.length;
    }
  }
  return to === size ? output : fail();
}
