import type { Topology } from "../types";

/** What stands for "none" where a program has no accession to write. */
const NONE = /^([.?_-]+|X{3,}|unknown|<unknown.*|none|n\/a)?$/i;

function known(accession: string): string {
  return NONE.test(accession) ? "" : accession;
}

/** What the lines above a GenBank or EMBL sequence say about it. */
export class Annotation {
  /** The length of the sequence, where it is stated. */
  length: number | undefined;
  topology: Topology | undefined;
  /** The text after LOCUS or ID, which a long name may push onto a second line. */
  private opening = "";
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
    switch (keyword) {
      case "LOCUS":
      case "ID":
        this.readOpening(keyword, (this.opening = `${this.opening} ${text}`.trim()));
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

  private readOpening(keyword: "LOCUS" | "ID", text: string): void {
    const [first] = text.split(/[\s;]/, 1);
    const length = /(?:^|\s)(\d+)\s+(?:bp|aa)\b/i.exec(text);
    this.length = length ? Number(length[1]) : undefined;
    // GenBank's name reaches up to the length. It may be missing, and editors allow spaces in it.
    const name = keyword === "LOCUS" && length ? text.slice(0, length.index) : first;
    const shape = /(?:^|[\s;])(circular|linear)\b/;
    const stated = shape.exec(text.slice(name.length).toLowerCase());
    this.topology = stated?.[1] as Topology | undefined;
    this.locus = known(name.trim().replace(/\s+/g, "_"));
    if (keyword === "LOCUS") return;
    this.version = /; SV (\d+);/.exec(text)?.[1] ?? "";
    if (this.version !== "") this.accession = this.locus;
  }
}
