import type { Topology } from "../types";

/** What stands for "none" where a program has no accession to write. */
const NONE = /^(\.|X{3,}|unknown|<unknown.*|none|n\/a)?$/i;

function known(accession: string): string {
  return NONE.test(accession) ? "" : accession;
}

/** What the lines above a GenBank or EMBL sequence say about it. */
export class Annotation {
  /** The length of the sequence, where it is stated. */
  length: number | undefined;
  topology: Topology | undefined;
  private locus = "";
  private accession = "";
  /** A number, or an accession with its number. */
  private version = "";
  private definition = "";

  /** The accession and version, or else the locus. */
  get name(): string {
    const { accession, version, locus } = this;
    if (/\D/.test(version)) return version;
    if (accession === "" && locus === "") return "sequence";
    return (accession || locus) + (version && `.${version}`);
  }

  get description(): string {
    return this.definition.trim().replace(/\.$/, "");
  }

  read(keyword: string, text: string): void {
    const [first] = text.split(/[\s;]/, 1);
    const length = /(?:^|\s)(\d+) +(?:bp|aa)\b/i.exec(text);
    if (keyword === "LOCUS" || keyword === "ID")
      this.topology = /[\s;](circular|linear)\b/.exec(text.toLowerCase())?.[1] as
        Topology | undefined;
    switch (keyword) {
      case "LOCUS":
        // A record with no name starts with its length.
        this.locus = length?.index === 0 ? "" : known(first);
        this.length = length ? Number(length[1]) : undefined;
        break;
      case "ID":
        this.locus = known(first);
        this.version = /; SV (\d+);/.exec(text)?.[1] ?? "";
        if (this.version !== "") this.accession = this.locus;
        this.length = length ? Number(length[1]) : undefined;
        break;
      case "ACCESSION":
      case "AC":
        // A submission to ENA has no accession yet, and names its entry by "AC * _name".
        if (first === "*") this.locus = /^\*\s+_?([^\s;]+)/.exec(text)?.[1] ?? this.locus;
        else this.accession ||= known(first);
        break;
      case "VERSION":
      case "SV":
        if (!first.startsWith("GI:")) this.version = known(first);
        break;
      case "DEFINITION":
      case "DE":
        this.definition += ` ${text}`;
    }
  }
}
