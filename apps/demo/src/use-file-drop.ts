import { useLayoutEffect, useState } from "preact/hooks";

/** Takes a file that is dropped anywhere on the page. Gives whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File | undefined) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const listen = (event: DragEvent): void => {
      // Text may still be dropped into a field.
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover");
      if (event.type === "drop") onFile(event.dataTransfer.files[0]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, listen, { signal: listening.signal });
    return () => {
      listening.abort();
    };
  });
  return isDragging;
}
