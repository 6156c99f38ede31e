import { useEffect, useRef, useState } from "preact/hooks";
import { jobFor, type Job } from "./large/protocol";
import { useLargeWord, type LargeWordState } from "./large/use-large-word";
import type { LinkProps } from "./use-link";

const EXAMPLE = "lambda.fa";

/** The file that the link names, once it has been opened. It stays open behind every view. */
export interface OpenFile {
  readonly file: File | undefined;
  readonly state: LargeWordState;
  readonly problem: string;
  readonly open: (file: File | undefined) => void;
  readonly openExample: () => void;
}

export function useOpenFile({ link, update }: LinkProps): OpenFile {
  const [held, setHeld] = useState<{ file: File; isOwn: boolean }>();
  const [problem, setProblem] = useState("");
  const file = held?.file.name === link.file && held.isOwn === link.own ? held.file : undefined;
  const isInUse = link.view === "file" || link.subject === "file";
  // Changes to the typed word's order must not have the file read again behind it.
  const job = useRef<Job>(undefined);
  if (file && isInUse) job.current = jobFor(file, link);
  const state = useLargeWord(job.current);

  const open = (chosen: File | undefined, isExample = false): void => {
    if (!chosen) return;
    // The record and range of a link belong to the file that it names.
    const isOther = chosen.name !== link.file;
    // A link marks a file of the user's that has the example's name.
    const isOwn = chosen.name === EXAMPLE && !isExample;
    update({
      subject: "file",
      own: isOwn,
      ...(isOther && {
        file: chosen.name,
        record: 1,
        range: "",
        part: "",
        node: "",
        step: 1,
        run: "",
      }),
    });
    setProblem("");
    setHeld({ file: chosen, isOwn });
  };
  const openExample = (): void => {
    import("../../../examples/lambda.fa?raw").then(
      ({ default: text }) => {
        open(new File([text], EXAMPLE), true);
      },
      () => {
        setProblem("The example could not be fetched. Check the connection and reload the page.");
      },
    );
  };
  const wantsExample = isInUse && !file && link.file === EXAMPLE && !link.own;
  useEffect(() => {
    if (wantsExample) openExample();
  }, [wantsExample]);
  return { file, state, problem, open, openExample };
}
