// What each change of subject or view forgets. A setting lasts only as long as what it belongs to.
import type { Link } from "./link";

type Change = Partial<Link>;

/** The places in the letters that are drawn node by node. */
const NO_DRAWN_PLACE: Change = { node: "", step: 1, run: "" };

/** All that belongs to one word or record. */
export const NO_PLACE: Change = {
  ...NO_DRAWN_PLACE,
  range: "",
  part: "",
  pick: "",
  crop: false,
  typed: false,
};

export const DEFAULT_ORDER: Change = { order: "", reverse: false };
export const DEFAULT_READING: Change = { input: "auto", encoding: "", keepcase: false };

export function withWord(word: string): Change {
  return { ...NO_PLACE, word, subject: "word" };
}

/** Another order gives another forest, so the node and the step are forgotten. */
export function withOrder(change: Change): Change {
  return { ...change, node: "", step: 1 };
}

export function withRecord(record: number): Change {
  return { ...NO_PLACE, record };
}

/** Reading options that were set before any file was named are meant for this one. */
export function withFile(link: Link, file: string): Change {
  return { ...(link.file !== "" && DEFAULT_READING), ...withRecord(1), file };
}

/** The change to another view, which starts with the current subject. In the file's view, that is the file. */
export function withView(link: Link, view: Link["view"]): Change {
  const subject = link.view === "file" && link.file ? "file" : link.subject;
  const typed = link.view === "permutation" ? link.from === "psp" : link.typed;
  // The views that draw each node take the letters that the overview has in view.
  const crop = subject === "file" && link.range !== "";
  return {
    view,
    subject,
    typed,
    from: view === "permutation" && !typed ? "word" : "psp",
    ...((link.part !== link.range || link.crop !== crop) && {
      ...NO_DRAWN_PLACE,
      part: link.range,
      crop,
    }),
  };
}
