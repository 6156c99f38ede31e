import { logSignatureLabels, logSignatures, type LogSignaturesOptions } from "@lyndon/lie";
import { explained, Failure } from "../failure";
import { fileFlags, type FileFlags } from "../input/flags";
import { sourcesOf } from "../input/sources";
import { pathsIn, tableFlags, type TableFlags } from "../input/tables";
import { counted } from "../output/numbers";
import { FEATURE_FORMATS, FeatureWriter, type FeatureFlags } from "../output/features";
import type { Definition, Job } from "../program/definition";
import { flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "compute the log-signatures of the paths in a table",
  description:
    "Print the log-signature of a path, or of many paths or windows. Each row of the table is a " +
    "point, and each column is a channel. The column separator, title rows and header row are detected automatically.",
  argument: [
    "[file]",
    "the file with the table; if omitted, each --file or standard input is read",
  ],
  options: () => [
    flag(
      "-n, --depth <n>",
      "the truncation depth, which is the length of the longest words",
      wholeNumber,
    ).makeOptionMandatory(),
    flag(
      "--basis <basis>",
      'the basis; "brackets" (the default) matches iisignature, and "words" matches signatory',
    ).choices(["brackets", "words"]),
    flag("--by <column>", "make one path for each value of this column"),
    flag("--window <n>", "print one result for each window of n points", wholeNumber),
    flag("--step <n>", "start a window every n points (default: 1)", wholeNumber),
    flag(
      "--format <format>",
      "the output format; an -o path that ends in .csv also selects csv",
    ).choices(FEATURE_FORMATS),
    ...fileFlags(...tableFlags()),
  ],
  examples: [
    "printf 'x,y\\n0,0\\n1,0\\n1,1\\n' | lyndon logsig --depth 3",
    "printf 'day;a;b\\nMon;0;0,5\\nTue;1,5;2\\n' | lyndon logsig --depth 2 --columns a,b --json",
    "printf 'id,x\\na,0\\na,2\\nb,0\\nb,5\\n' | lyndon logsig --depth 1 --by id --format csv",
  ],
  run,
};

type Flags = FileFlags & TableFlags & FeatureFlags & LogSignaturesOptions;

async function run(session: Session, { argument, flags }: Job<Flags>): Promise<void> {
  const { depth, basis, file, window, step } = flags;
  if (argument !== undefined && file)
    throw new Failure("give the file as an argument or with --file, not both");
  if (step !== undefined && window === undefined) throw new Failure("--step needs --window");
  if (window === 0 || step === 0) throw new Failure("--window and --step must be 1 or more");
  const sources = sourcesOf(
    session,
    argument === undefined ? file : [argument],
    "Name a CSV or TSV file.",
  );
  const writer = new FeatureWriter(session.out, flags, sources.length > 1);
  for (const source of sources) {
    const table = await pathsIn(session, source, flags);
    const paths = [...table.paths.values()];
    try {
      const values = logSignatures(paths, {
        depth,
        basis,
        window,
        step,
        onProgress: session.progress.advance,
      });
      const labels = logSignatureLabels({ channels: table.channels, depth, basis });
      writer.write(source.name, table, labels, values);
    } catch (error) {
      throw explained(error, source.name);
    }
    const short = paths.filter(({ length }) => length < (window ?? 0)).length;
    if (short > 0)
      session.warn(
        `${source.name}: skipped ${counted(short, "path")} with fewer points than --window`,
      );
  }
}
