import { BlockHash, scratch, scratchView } from "./block-hash";

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

const scratchWords = new BigUint64Array(scratch.buffer);

/** XXH64 with a seed of zero. */
export class XxHash64 extends BlockHash {
  private readonly lanes = BigUint64Array.of(PRIME_1 + PRIME_2, PRIME_2, 0n, -PRIME_1);

  constructor() {
    super(32);
  }

  protected absorb(end: number): void {
    const { lanes } = this;
    for (let word = 0; word < end >> 3; word++) {
      // Written out: V8 uses machine integers only where it sees each result cut to 64 bits.
      const sum = BigInt.asUintN(64, lanes[word & 3] + scratchWords[word] * 0xc2b2ae3d27d4eb4fn);
      lanes[word & 3] = BigInt.asUintN(
        64,
        BigInt.asUintN(64, (sum << 31n) | (sum >> 33n)) * 0x9e3779b185ebca87n,
      );
    }
  }

  protected finish(count: number): Buffer {
    let hash = wrap((this.length < 32 ? PRIME_5 : this.mergeLanes()) + BigInt(this.length));
    let at = 0;
    for (; at + 8 <= count; at += 8) {
      hash = wrap(rotate(hash ^ mix(scratchView.getBigUint64(at, true)), 27n) * PRIME_1 + PRIME_4);
    }
    for (; at + 4 <= count; at += 4) {
      hash = wrap(
        rotate(hash ^ wrap(BigInt(scratchView.getUint32(at, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3,
      );
    }
    for (; at < count; at++) hash = wrap(rotate(hash ^ wrap(BigInt(scratch[at]) * PRIME_5), 11n) * PRIME_1);
    hash = wrap((hash ^ (hash >> 33n)) * PRIME_2);
    hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
    const digest = Buffer.allocUnsafe(8);
    digest.writeBigUInt64BE(hash ^ (hash >> 32n));
    return digest;
  }

  private mergeLanes(): bigint {
    const [a, b, c, d] = this.lanes;
    let hash = wrap(rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n));
    for (const lane of this.lanes) hash = wrap((hash ^ mix(lane)) * PRIME_1 + PRIME_4);
    return hash;
  }
}

function mix(word: bigint): bigint {
  return wrap(rotate(wrap(word * PRIME_2), 31n) * PRIME_1);
}

function rotate(word: bigint, bits: bigint): bigint {
  return wrap((word << bits) | (word >> (64n - bits)));
}

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}
