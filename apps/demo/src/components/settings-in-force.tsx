import type { VNode } from "preact";
import { DEFAULT_ORDER, DEFAULT_READING, withOrder } from "../model/changes";
import { INPUT_FORMATS } from "../model/input-formats";
import { shown } from "../model/letters";
import type { LinkProps } from "../use-link";

/** States each setting that changes the result, wherever its control may be out of sight. */
export function SettingsInForce({
  link,
  update,
  isOfFile,
}: LinkProps & { isOfFile: boolean }): VNode | null {
  const { input, encoding, keepcase, order, reverse } = link;
  const reading = [
    input !== "auto" && `The file is read as “${INPUT_FORMATS[input]}”.`,
    encoding && `Its encoding is taken to be ${shown(encoding)}.`,
    keepcase && "Sequences keep their lower case.",
  ];
  const sentences = [
    ...(isOfFile ? reading : []),
    order && `The alphabet order is ${shown(order)}, and then any other letters.`,
    reverse && "The letters are in descending order.",
  ].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <p class="notice settings">
      {sentences.join(" ")}{" "}
      <button
        onClick={() => {
          update(withOrder({ ...DEFAULT_ORDER, ...(isOfFile && DEFAULT_READING) }), "push");
        }}
      >
        Use the defaults
      </button>
    </p>
  );
}
