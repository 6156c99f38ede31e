import { FOREST_FORMATS } from "@lyndon/serialisers";
import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { Choice } from "../components/controls";
import { SavedFromZero } from "../components/counting";
import { Card } from "../components/section";
import { grouped } from "../model/counts";
import { fileNameFor, FORMAT_OPTIONS } from "../model/formats";
import type { Link } from "../model/link";
import type { LinkProps } from "../use-link";
import { StartDownload } from "./downloads";
import { jobFor } from "./protocol";

/** The longest word whose whole forest is offered as a picture. */
const PICTURE_LIMIT = 10_000;

interface Props extends LinkProps {
  readonly source: File | string;
  /** The record's name, which is empty for a typed word. */
  readonly name: string;
  readonly length: number;
}

/** The choices for saving a long word's forest. */
export function LargeDownload({ source, name, length, link, update }: Props): VNode {
  const startDownload = useContext(StartDownload);
  const offered = FORMAT_OPTIONS.filter(
    ([each]) => length <= PICTURE_LIMIT || !FOREST_FORMATS[each].isPicture,
  );
  const format = offered.some(([each]) => each === link.format) ? link.format : offered[0][0];
  const tree = link.tree === "right" ? "right" : "left";
  const start = (): void => {
    startDownload(fileNameFor(name, tree, format), jobFor(source, link), { format, tree });
  };

  return (
    <Card title="Download the whole forest">
      <div class="options">
        <Choice
          label="Format"
          options={offered}
          value={format}
          onChange={(chosen) => {
            update({ format: chosen });
          }}
        />
        <Choice<Link["tree"]>
          label="Tree"
          options={[
            ["left", "Left"],
            ["right", "Right"],
          ]}
          value={tree}
          onChange={(chosen) => {
            update({ tree: chosen });
          }}
        />
        <button class="primary" onClick={start}>
          Download {FOREST_FORMATS[format].title}
        </button>
      </div>
      {format === "json" && <SavedFromZero what="the node numbers in JSON" />}
      {length > PICTURE_LIMIT && (
        <p class="hint">
          Figures are drawn for up to {grouped(PICTURE_LIMIT)} letters. For a figure of a part, zoom
          to it in the overview and save that.
        </p>
      )}
    </Card>
  );
}
