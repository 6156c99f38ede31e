/** The block decoder of unbzip2-stream. The package's own stream holds 8 bytes for each byte of output. */
declare module "unbzip2-stream/lib/bzip2.js" {
  /** Returns the next `count` bits. With null, it skips to the start of a byte. */
  export type ReadBits = (count: number | null) => number;

  const decoder: {
    /** Reads the header of a stream, and returns its level, from 1 to 9. */
    header(read: ReadBits): number;
    /** Decodes one block, and returns the stream's checksum so far, or null at the end of the stream. */
    decompress(
      read: ReadBits,
      write: (byte: number) => void,
      work: Int32Array,
      blockSize: number,
      checksum: number,
    ): number | null;
  };
  export default decoder;
}
