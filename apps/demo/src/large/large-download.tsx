import { FOREST_FORMATS } from "@lyndon/serialisers";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Choice } from "../components/controls";
import { save } from "../components/save";
import { Card } from "../components/section";
import { grouped } from "../model/counts";
import { FORMAT_OPTIONS } from "../model/formats";
import type { Link } from "../model/link";
import type { LinkProps } from "../use-link";
import { jobFor, type Reply } from "./protocol";
import { startWorker, type Task } from "./start-worker";
import { Working } from "./working";

/** The longest word whose whole forest is offered as a picture. */
const PICTURE_LIMIT = 10_000;

interface Props extends LinkProps {
  readonly source: File | string;
  readonly length: number;
}

/** Writes a long word's forest in a worker of its own, so that the overview stays alive. */
export function LargeDownload({ source, length, link, update }: Props): VNode {
  const [status, setStatus] = useState<Reply>();
  const task = useRef<Task>(undefined);
  const stop = (): void => {
    task.current?.stop();
    setStatus(undefined);
  };
  useLayoutEffect(() => stop, [source]);

  const offered = FORMAT_OPTIONS.filter(
    ([name]) => length <= PICTURE_LIMIT || !FOREST_FORMATS[name].isPicture,
  );
  const format = offered.some(([name]) => name === link.format) ? link.format : offered[0][0];
  const tree = link.tree === "right" ? "right" : "left";
  const start = (): void => {
    const options = { format, tree, labels: "letters", ranks: false } as const;
    setStatus({ type: "progress", stage: "Starting" });
    task.current = startWorker({ type: "write", job: jobFor(source, link), options }, (reply) => {
      // The overview has shown it already.
      if (reply.type === "warning") return;
      if (reply.type !== "progress") stop();
      if (reply.type !== "written") setStatus(reply);
      else save(reply.content, reply.name);
    });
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
        <button class="primary" disabled={status?.type === "progress"} onClick={start}>
          Download {FOREST_FORMATS[format].title}
        </button>
      </div>
      {status?.type === "progress" && <Working progress={status} onCancel={stop} />}
      {status?.type === "error" && (
        <p class="notice problem" role="alert">
          {status.message}
        </p>
      )}
      {length > PICTURE_LIMIT && (
        <p class="hint">
          Figures are drawn for up to {grouped(PICTURE_LIMIT)} letters. For a figure of a part, zoom
          to it in the overview and save that.
        </p>
      )}
    </Card>
  );
}
