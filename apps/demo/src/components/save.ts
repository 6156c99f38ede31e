/** Hands the browser a file to keep. */
export function save(content: Blob, name: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(content);
  anchor.download = name;
  anchor.click();
  // The download has to start before its address goes.
  setTimeout(() => {
    URL.revokeObjectURL(anchor.href);
  }, 60_000);
}
