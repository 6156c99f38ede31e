import type { Word } from "@lyndon/core";
import { allocate } from "@lyndon/core/internal";
import { scalarAt, type JsonDocument } from "./json-document";
import { QUOTE } from "./json-scanner";
import { checkLabelCount, LabelList } from "./label-list";

const NOT_FINITE: readonly unknown[] = ["Infinity", "-Infinity", "NaN"];

function readStrings(document: JsonDocument, count: number): Word {
  const labels = new LabelList(count);
  document.readEntries("labels", (scanner, leaf) => {
    const { at } = scanner;
    if (scanner.unitAt(at) !== QUOTE) throw document.entryError("labels", leaf, "must be a string");
    const unit = scanner.unitAt(at + 1);
    // The syntax is sound, so this is one ASCII character, unless it is a backslash.
    if (scanner.unitAt(at + 2) === QUOTE && unit < 0x80 && unit !== 0x5c) {
      labels.addAscii(unit);
      scanner.at += 3;
    } else {
      labels.add(scanner.readScalar() as string);
    }
  });
  return labels.finish();
}

function readNumbers(document: JsonDocument, count: number): Word {
  const labels = allocate(Float64Array, count);
  document.readEntries("labels", (scanner, leaf) => {
    const value = scalarAt(scanner);
    if (typeof value !== "number" && !NOT_FINITE.includes(value)) {
      throw document.entryError("labels", leaf, "must be a number");
    }
    labels[leaf] = Number(value);
  });
  return labels;
}

function readBigints(document: JsonDocument, count: number): Word {
  checkLabelCount(count);
  const labels: bigint[] = [];
  document.readEntries("labels", (scanner, leaf) => {
    const value = scalarAt(scanner);
    if (typeof value !== "string" || !/^-?\d+$/.test(value)) {
      throw document.entryError("labels", leaf, "must be a string of decimal digits");
    }
    labels.push(BigInt(value));
  });
  return labels;
}

/** The `count` labels of a document, as a word of their stated type. */
export function readLabels(document: JsonDocument, count: number): Word {
  switch (document.scalar("labelType")) {
    case "string":
      return readStrings(document, count);
    case "number":
      return readNumbers(document, count);
    case "bigint":
      return readBigints(document, count);
    default:
      throw document.error("labelType", '"labelType" must be "string", "number" or "bigint"');
  }
}
