import type { Engine } from "./create-hash";

const SCRATCH_SIZE = 1 << 16;
const NO_BYTES = Buffer.alloc(0);

/** All input passes through this one buffer, so that a string is hashed without a copy of its whole. */
export const scratch = Buffer.allocUnsafeSlow(SCRATCH_SIZE);
export const scratchView = new DataView(scratch.buffer);

/** Cuts input into whole blocks, for an algorithm that reads them from `scratch`. */
export abstract class BlockHash implements Engine {
  protected length = 0;
  private tail = NO_BYTES;

  constructor(private readonly blockSize: number) {}

  /** Takes in `scratch` up to `end`, a multiple of the block size. */
  protected abstract absorb(end: number): void;
  /** `scratch` starts with the `count` bytes that made no whole block. */
  protected abstract finish(count: number): Buffer;

  update(data: string | Buffer): void {
    const room = SCRATCH_SIZE - this.blockSize;
    for (let start = 0, end; start < data.length; start = end) {
      scratch.set(this.tail);
      if (typeof data === "string") {
        // A code unit takes three bytes at most, and a surrogate pair must stay together.
        end = Math.min(data.length, start + Math.floor(room / 3));
        if (end < data.length && (data.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
        this.consume(scratch.write(data.slice(start, end), this.tail.length));
      } else {
        end = Math.min(data.length, start + room);
        scratch.set(data.subarray(start, end), this.tail.length);
        this.consume(end - start);
      }
    }
  }

  digest(): Buffer {
    scratch.set(this.tail);
    return this.finish(this.tail.length);
  }

  private consume(added: number): void {
    const filled = this.tail.length + added;
    const whole = filled - (filled % this.blockSize);
    this.length += added;
    this.absorb(whole);
    this.tail = Buffer.allocUnsafe(filled - whole);
    for (let i = whole; i < filled; i++) this.tail[i - whole] = scratch[i];
  }
}
