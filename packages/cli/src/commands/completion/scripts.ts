import type { Option } from "commander";
import { takesPath } from "../../program/flags";

/** What a shell needs to know of a command. */
export interface Completable {
  readonly name: string;
  readonly summary: string;
  /** Whether its argument is a file, or else the values that it can take. */
  readonly takesPath: boolean;
  readonly choices: readonly string[];
  readonly options: readonly Option[];
}

const spellings = ({ short, long }: Option): string[] =>
  [short, long].filter((flag) => flag !== undefined);
/** In single quotes, as all three shells read them. */
const quote = (text: string): string => `'${text.replaceAll("'", `'"'"'`)}'`;

function bash(commands: Completable[]): string {
  const offer = (words: readonly string[]): string => `words=${quote(words.join(" "))}`;
  const values = commands.flatMap(({ name, options }) =>
    options
      .filter((option) => option.required)
      .map((option) => {
        const cases = spellings(option).map((flag) => `${name}:${flag}`);
        return `    ${cases.join("|")}) ${takesPath(option) ? "files=1" : offer(option.argChoices ?? [])} ;;`;
      }),
  );
  const rest = commands.map(({ name, options, choices, takesPath: hasPath }) => {
    const files = hasPath ? "; [[ $current == -* ]] || files=1" : "";
    return `    ${name}:*) ${offer([...choices, ...options.flatMap(spellings)])}${files} ;;`;
  });
  return `_lyndon() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words= files=
  COMPREPLY=()
  # Bash splits --flag=value at the equals sign.
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  # --file takes any number of paths.
  local k=$COMP_CWORD
  while (( k > 1 )) && [[ \${COMP_WORDS[k]} != -* ]]; do (( k-- )); done
  (( k < COMP_CWORD )) && [[ \${COMP_WORDS[k]} == @(-f|--file) ]] && previous=--file
  case \${COMP_WORDS[1]}:$previous in
    *:"\${COMP_WORDS[0]}"|help:*) ${offer([...commands.map(({ name }) => name), "--help", "--version"])} ;;
${[...values, ...rest].join("\n")}
  esac
  if [[ $files ]]; then
    compopt -o default 2>/dev/null
  else
    COMPREPLY=($(compgen -W "$words" -- "$current"))
  fi
}
complete -F _lyndon lyndon
`;
}

function zsh(commands: Completable[]): string {
  const specsOf = (option: Option): string[] => {
    const help = option.description.replace(/[[\]:]/g, "\\$&");
    const action = takesPath(option)
      ? "_files"
      : option.argChoices
        ? `(${option.argChoices.join(" ")})`
        : " ";
    const value = option.required ? `:${option.name()}:${action}` : "";
    return spellings(option).map((flag) =>
      quote(`*${flag}${value && flag.startsWith("--") ? "=" : ""}[${help}]${value}`),
    );
  };
  const cases = commands.map(({ name, options, choices, takesPath: hasPath }) => {
    const values =
      hasPath || options.some(({ variadic }) => variadic)
        ? "_files"
        : choices.length > 0 && `(${choices.join(" ")})`;
    const argument = values ? [quote(`*:argument:${values}`)] : [];
    return `    ${name}) _arguments \\\n      ${[...options.flatMap(specsOf), ...argument].join(" \\\n      ")} ;;`;
  });
  return `#compdef lyndon
_lyndon() {
  if (( CURRENT == 2 )); then
    local -a names=(
      ${commands.map(({ name, summary }) => quote(`${name}:${summary}`)).join("\n      ")}
    )
    _describe command names
    return
  fi
  shift words
  (( CURRENT-- ))
  case $words[1] in
${cases.join("\n")}
  esac
}
if [[ $funcstack[1] == _lyndon ]]; then _lyndon "$@"; else compdef _lyndon lyndon; fi
`;
}

function fish(commands: Completable[]): string {
  const lines = commands.flatMap(({ name, summary, options, choices, takesPath: hasPath }) => {
    const within = `complete -c lyndon -n ${quote(`__fish_seen_subcommand_from ${name}`)}`;
    return [
      `complete -c lyndon -n __fish_use_subcommand -a ${name} -d ${quote(summary)}`,
      ...(hasPath || options.some(({ variadic }) => variadic)
        ? [`${within} -F`]
        : choices.length > 0
          ? [`${within} -a ${quote(choices.join(" "))}`]
          : []),
      ...options.map((option) => {
        const flags = spellings(option).map((flag) =>
          flag.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")),
        );
        const value = takesPath(option)
          ? " -r -F"
          : option.required
            ? ` -x -a ${quote(option.argChoices?.join(" ") ?? "")}`
            : "";
        return `${within} ${flags.join(" ")}${value} -d ${quote(option.description)}`;
      }),
    ];
  });
  return `complete -c lyndon -f\n${lines.join("\n")}\n`;
}

export const SCRIPTS: Record<string, (commands: Completable[]) => string> = { bash, zsh, fish };
