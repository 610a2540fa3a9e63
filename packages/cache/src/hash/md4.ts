import { BlockHash, scratch, scratchView } from "./block-hash";

const THIRD_ROUND_OFFSETS = [0, 8, 4, 12];

/** RFC 1320. */
export class Md4 extends BlockHash {
  private readonly state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);

  constructor() {
    super(64);
  }

  protected absorb(end: number): void {
    const { state } = this;
    const view = scratchView;
    for (let block = 0; block < end; block += 64) {
      let a = state[0];
      let b = state[1];
      let c = state[2];
      let d = state[3];
      for (let at = block; at < block + 64; at += 16) {
        a = rotate(a + (d ^ (b & (c ^ d))) + view.getInt32(at, true), 3);
        d = rotate(d + (c ^ (a & (b ^ c))) + view.getInt32(at + 4, true), 7);
        c = rotate(c + (b ^ (d & (a ^ b))) + view.getInt32(at + 8, true), 11);
        b = rotate(b + (a ^ (c & (d ^ a))) + view.getInt32(at + 12, true), 19);
      }
      for (let at = block; at < block + 16; at += 4) {
        a = rotate(a + ((b & c) | (d & (b | c))) + view.getInt32(at, true) + 0x5a827999, 3);
        d = rotate(d + ((a & b) | (c & (a | b))) + view.getInt32(at + 16, true) + 0x5a827999, 5);
        c = rotate(c + ((d & a) | (b & (d | a))) + view.getInt32(at + 32, true) + 0x5a827999, 9);
        b = rotate(b + ((c & d) | (a & (c | d))) + view.getInt32(at + 48, true) + 0x5a827999, 13);
      }
      for (let step = 0; step < 4; step++) {
        const at = block + THIRD_ROUND_OFFSETS[step];
        a = rotate(a + (b ^ c ^ d) + view.getInt32(at, true) + 0x6ed9eba1, 3);
        d = rotate(d + (a ^ b ^ c) + view.getInt32(at + 32, true) + 0x6ed9eba1, 9);
        c = rotate(c + (d ^ a ^ b) + view.getInt32(at + 16, true) + 0x6ed9eba1, 11);
        b = rotate(b + (c ^ d ^ a) + view.getInt32(at + 48, true) + 0x6ed9eba1, 15);
      }
      state[0] += a;
      state[1] += b;
      state[2] += c;
      state[3] += d;
    }
  }

  protected finish(count: number): Buffer {
    const end = count < 56 ? 64 : 128;
    scratch[count] = 0x80;
    scratch.fill(0, count + 1, end);
    scratchView.setUint32(end - 8, this.length * 8, true);
    scratchView.setUint32(end - 4, this.length / 2 ** 29, true);
    this.absorb(end);
    const digest = Buffer.allocUnsafe(16);
    for (let i = 0; i < 4; i++) digest.writeInt32LE(this.state[i], i * 4);
    return digest;
  }
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
