import { useEffect, useRef, useState } from "preact/hooks";
import { jobFor, type Job } from "./large/protocol";
import { useLargeWord, type LargeWordState } from "./large/use-large-word";
import { withFile } from "./model/changes";
import type { LinkProps } from "./use-link";

const EXAMPLE = "lambda.fa";

/** The file that the link names, once it has been opened. It stays open behind every view. */
export interface OpenFile {
  readonly file: File | undefined;
  readonly state: LargeWordState;
  readonly problem: string;
  readonly open: (file: File | undefined, kind?: "example" | "pasted") => void;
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

  const open: OpenFile["open"] = (chosen, kind) => {
    if (!chosen) return;
    // A link marks a file of the user's that has the example's name.
    const own = chosen.name === EXAMPLE && kind !== "example";
    // The settings and places of a link belong to the file that it names.
    const isNamed = chosen.name === link.file && kind !== "pasted" && (own || !link.own);
    const change = { view: "file", subject: "file", own } as const;
    update(
      { ...(!isNamed && withFile(link, chosen.name)), ...change },
      link.view === "file" ? undefined : "push",
    );
    setProblem("");
    setHeld({ file: chosen, isOwn: own });
  };
  const fetchExample = (use: (example: File) => void): void => {
    import("../../../examples/lambda.fa?raw").then(
      ({ default: text }) => {
        use(new File([text], EXAMPLE));
      },
      () => {
        setProblem("The example could not be fetched. Check the connection and reload the page.");
      },
    );
  };
  const openExample = (): void => {
    fetchExample((example) => {
      open(example, "example");
    });
  };
  const wantsExample = isInUse && !file && link.file === EXAMPLE && !link.own;
  useEffect(() => {
    if (wantsExample)
      fetchExample((example) => {
        setHeld({ file: example, isOwn: false });
      });
  }, [wantsExample]);
  return { file, state, problem, open, openExample };
}
