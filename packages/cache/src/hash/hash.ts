/** The base class of hashes, which a custom hash function may extend. */
export class Hash {
  update(_data: string | Buffer, _inputEncoding?: string): this {
    throw new Error(`${this.constructor.name} must implement update().`);
  }

  digest(): Buffer;
  digest(encoding: string): string;
  digest(_encoding?: string): string | Buffer {
    throw new Error(`${this.constructor.name} must implement digest().`);
  }
}
