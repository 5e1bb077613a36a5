import { fstatSync, statSync, writeSync } from "node:fs";

/** What any pipe holds, so that a direct write does not wait for a slow reader. */
const MOST_DIRECT_BYTES = 4096;

/** Standard output or standard error. */
export class Channel {
  #stream: NodeJS.WriteStream | undefined;
  #onError: ((error: Error) => void) | undefined;
  /** How many more bytes may be written without the stream. */
  #room = 0;

  constructor(
    private readonly descriptor: number,
    private readonly nodeStream: () => NodeJS.WriteStream,
  ) {}

  get isTTY(): boolean {
    // For a stream that is no terminal, Node leaves it undefined.
    return this.#room === 0 && (this.open().isTTY as boolean | undefined) === true;
  }

  /** Call it before the first write. */
  onError(listener: (error: Error) => void): void {
    this.#onError = listener;
  }

  /** Node takes as long to set up a stream as we take to format a member. A terminal needs one. */
  putOffStream(): void {
    if (!mayBeTerminal(this.descriptor)) this.#room = MOST_DIRECT_BYTES;
  }

  /** From now on all output goes through Node's stream, which other code may then write to. */
  open(): NodeJS.WriteStream {
    this.#room = 0;
    if (this.#stream) return this.#stream;
    this.#stream = this.nodeStream();
    if (this.#onError) this.#stream.on("error", this.#onError);
    return this.#stream;
  }

  write(output: string | Uint8Array): void {
    const rest = this.#room > 0 ? this.#writeDirectly(Buffer.from(output)) : output;
    if (rest.length > 0) this.open().write(rest);
  }

  /** Waits for a slow reader, so that output does not pile up in memory. */
  async drained(): Promise<void> {
    const stream = this.#stream;
    if (stream?.writableNeedDrain) await new Promise((resolve) => stream.write("", resolve));
  }

  /** Gives what is left. The stream waits for a full pipe, and reports any other failure. */
  #writeDirectly(bytes: Buffer): Buffer {
    if (bytes.length === 0 || bytes.length >= this.#room) return bytes;
    this.#room -= bytes.length;
    try {
      return bytes.subarray(writeSync(this.descriptor, bytes));
    } catch {
      return bytes;
    }
  }
}

function mayBeTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null").rdev;
  } catch {
    return true;
  }
}

export const stdout = new Channel(1, () => process.stdout);
export const stderr = new Channel(2, () => process.stderr);
