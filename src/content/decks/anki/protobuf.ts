type Value = number | Uint8Array;

/** The fields of a Protocol Buffers message by their numbers. Anki's few that matter here need no schema. */
export class Message {
  readonly #fields = new Map<number, Value[]>();

  constructor(bytes: Uint8Array) {
    let at = 0;
    const take = (length: number): Uint8Array => {
      if (at + length > bytes.length) throw new RangeError('the message is cut short');
      at += length;
      return bytes.subarray(at - length, at);
    };
    const varint = (): number => {
      for (let value = 0, scale = 1; ; scale *= 128) {
        const [byte = 0] = take(1);
        value += (byte & 127) * scale;
        if (byte < 128) return value;
      }
    };
    while (at < bytes.length) {
      const key = varint();
      const [number, wireType] = [key >>> 3, key & 7];
      const values = this.#fields.get(number) ?? [];
      values.push(wireType === 0 ? varint() : take(wireType === 2 ? varint() : wireType === 1 ? 8 : 4));
      this.#fields.set(number, values);
    }
  }

  number(field: number): number | undefined {
    return this.#fields.get(field)?.find((value) => typeof value === 'number');
  }

  text(field: number): string {
    return new TextDecoder().decode(this.#bytes(field)[0]);
  }

  messages(field: number): Message[] {
    return this.#bytes(field).map((bytes) => new Message(bytes));
  }

  #bytes(field: number): Uint8Array[] {
    return (this.#fields.get(field) ?? []).filter((value) => typeof value !== 'number');
  }
}
