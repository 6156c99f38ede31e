import { sha1 } from "@noble/hashes/legacy";

/** What is used of `node:crypto`, whose types a browser's project does not have. */
interface NodeCrypto {
  createHash(name: string): { update(bytes: Uint8Array): unknown; digest(form: "base64"): string };
}

interface Platform {
  readonly process?: { getBuiltinModule?(name: "node:crypto"): NodeCrypto | undefined };
}

let native: NodeCrypto | null | undefined;

/** SHA-1 in Base64. Where Node's own is at hand it is used, being many times as fast. */
export function sha1Of(pieces: Iterable<Uint8Array>): string {
  // Asked for at run time, so that no bundler looks for the module.
  native ??= (globalThis as Platform).process?.getBuiltinModule?.("node:crypto") ?? null;
  const hash = native?.createHash("sha1") ?? sha1.create();
  for (const piece of pieces) hash.update(piece);
  const digest = hash.digest("base64");
  return typeof digest === "string" ? digest : btoa(String.fromCharCode(...digest));
}
