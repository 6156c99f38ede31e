import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { scratch, shell } from "./run";

const has = (name) => spawnSync(name, ["--version"]).status === 0;

const SET_UP = {
  bash: ["bash --norc -i", "source completion"],
  zsh: ["zsh -f -i", "autoload compinit; compinit -D -u; source completion"],
};

/** The arguments after a Tab at the end of the line. Tab needs a terminal, which zsh can supply. */
function typed(name, line) {
  const script = `lyndon completion ${name} -o completion; zmodload zsh/zpty; zpty z TERM=dumb ${SET_UP[name][0]}
    zpty -w z '${SET_UP[name][1]}; lyndon() { echo $@ > typed; exit; }'
    zpty -w z $'lyndon ${line}\\t'; zpty -w z exit; zpty -r z > /dev/null; cat typed`;
  return shell("zsh script", scratch({ script, "path.csv": "" })).stdout.trim();
}

// .ci/run installs both shells.
describe.each([
  ["ro", "rotate"],
  ["rotate --bo", "--both-strands"],
  ["tree --format ne", "newick"],
  ["tree --format=ne", "--format=newick"],
  ["completion z", "zsh"],
  ["logsig pa", "path.csv"],
  ["repeats pa", "path.csv"],
  ["factor -f pa", "path.csv"],
  ["factor --file=pa", "--file=path.csv"],
  ["factor -f x pa", "path.csv"],
])("lyndon %s", (line, expected) => {
  test.skipIf(!has("zsh")).each(["bash", "zsh"])("is completed by %s", (name) => {
    expect(typed(name, line)).toBe(line.replace(/\S+$/, expected));
  });

  test.skipIf(!has("fish"))("is completed by fish", () => {
    const script = `lyndon completion fish | source; complete -C 'lyndon ${line}'`;
    const folder = scratch({ script, "path.csv": "" });
    expect(shell("HOME=$PWD fish script | cut -f 1", folder).stdout).toBe(`${expected}\n`);
  });
});
