import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "./measure";
import { usualEnvironment } from "./warm";

export const LYNDON = [
  process.execPath,
  fileURLToPath(new URL("../../../packages/cli/dist/lyndon.js", import.meta.url)),
];

interface Usage {
  readonly seconds: number;
  readonly user: number;
  readonly megabytes: number;
}

/** Runs a command with its output going nowhere, and gives its standard error. */
export function run([program, ...args]: string[]): string {
  const { status, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    // Extra certificates would take Node longer to load than a short command takes to run.
    env: { ...usualEnvironment(), NODE_EXTRA_CA_CERTS: undefined },
    stdio: ["ignore", "ignore", "pipe"],
  });
  // `check` says "no" with 1.
  if (status !== 0 && !(status === 1 && args.includes("check")))
    throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stderr;
}

/** The median of each command's figures, as GNU time reports them, in rounds that take turns. */
export function usageInTurns(commands: string[][], count: number): Usage[] {
  const rounds = Array.from({ length: count }, () =>
    commands.map((line) =>
      run(["time", "-f", "%e %U %M", ...line])
        .trim()
        .split(/\s/)
        .slice(-3)
        .map(Number),
    ),
  );
  return commands.map((_, k) => {
    const [seconds, user, kibibytes] = [0, 1, 2].map((field) =>
      median(rounds.map((round) => round[k][field])),
    );
    return { seconds, user, megabytes: (kibibytes * 1024) / 1e6 };
  });
}

/** Whether all these programs are installed. If not, it says which is missing. */
export function hasTools(...tools: string[]): boolean {
  const missing = tools.find((tool) => spawnSync(tool, ["--help"]).error);
  if (missing) console.error(`Skipping whole commands: install the Debian package ${missing}.`);
  return missing === undefined;
}
