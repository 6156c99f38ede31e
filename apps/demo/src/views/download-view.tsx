import { prefixRanks } from "@lyndon/core";
import { FOREST_FORMATS, writeForests } from "@lyndon/serialisers";
import { cartesianTree, leftLyndonForest, rightLyndonForest } from "@lyndon/trees";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Check, Choice, CopyButton } from "../components/controls";
import { SavedFromZero } from "../components/counting";
import { save } from "../components/save";
import { Word } from "../components/word";
import { longestFactor, type Analysis } from "../model/analysis";
import { messageOf } from "../model/errors";
import { fileNameFor, FORMAT_OPTIONS } from "../model/formats";
import type { Link } from "../model/link";
import type { ViewProps } from "./view-props";

function write(link: Link, analysis: Analysis, name: string): { text: string } | { error: string } {
  const { labels, ranks, theme } = link;
  const word = analysis.letters.join("");
  const { order } = analysis;
  try {
    const tree =
      link.tree === "cartesian"
        ? cartesianTree(prefixRanks(analysis.text(longestFactor(analysis)), order), { heap: "max" })
        : (link.tree === "left" ? leftLyndonForest : rightLyndonForest)(word, order);
    const options = { format: link.format, labels, theme, ranks: ranks && link.tree === "left" };
    const decoder = new TextDecoder();
    const chunks = Array.from(
      writeForests([{ name: name || undefined, forest: tree }], options),
      (chunk) => decoder.decode(chunk),
    );
    return { text: chunks.join("") };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function DownloadView({
  link,
  update,
  analysis,
  name,
}: ViewProps & { name: string }): VNode {
  const { title, mediaType: type } = FOREST_FORMATS[link.format];
  const result = useMemo(() => write(link, analysis, name), [link, analysis, name]);
  const isJson = link.format === "json";
  return (
    <>
      <h2>Take the tree with you, as a figure or as data.</h2>
      <div class="card">
        <div class="options">
          <Choice
            label="Format"
            options={FORMAT_OPTIONS}
            value={link.format}
            onChange={(format) => {
              update({ format });
            }}
          />
          <Choice<Link["tree"]>
            label="Tree"
            options={[
              ["left", "Left"],
              ["right", "Right"],
              ["cartesian", "Cartesian"],
            ]}
            value={link.tree}
            onChange={(tree) => {
              update({ tree });
            }}
          />
          <Choice<Link["labels"]>
            label="Labels"
            options={[
              ["letters", "Letters"],
              ["positions", "Positions"],
            ]}
            disabled={isJson}
            value={link.labels}
            onChange={(labels) => {
              update({ labels });
            }}
          />
          {link.format === "svg" && (
            <Choice<Link["theme"]>
              label="Colours"
              options={[
                ["light", "Light"],
                ["dark", "Dark"],
                ["auto", "As the viewer prefers"],
              ]}
              value={link.theme}
              onChange={(theme) => {
                update({ theme });
              }}
            />
          )}
          <Check
            label="Show ranks"
            disabled={isJson || link.tree !== "left"}
            value={link.ranks && link.tree === "left"}
            onChange={(ranks) => {
              update({ ranks });
            }}
          />
        </div>
        {link.tree === "cartesian" && analysis.factors.length > 1 && (
          <p class="notice">
            Each factor has its own ranks. This is the tree for the longest,{" "}
            <Word text={analysis.text(longestFactor(analysis))} />.
          </p>
        )}
        <SavedFromZero what="the positions and ranks in these files" />
        {"error" in result ? (
          <p class="notice problem" role="alert">
            {result.error}
          </p>
        ) : (
          <>
            <div class="preview" role="region" aria-label="Preview" tabindex={0}>
              {link.format === "svg" ? (
                <img
                  src={`data:${type},${encodeURIComponent(result.text)}`}
                  alt="The figure as it will be saved"
                />
              ) : (
                <pre>{result.text}</pre>
              )}
            </div>
            <div class="actions">
              <button
                class="primary"
                onClick={() => {
                  save(
                    new Blob([result.text], { type }),
                    fileNameFor(name, link.tree, link.format),
                  );
                }}
              >
                Download {title}
              </button>
              <CopyButton text={() => result.text}>Copy {title}</CopyButton>
            </div>
          </>
        )}
      </div>
    </>
  );
}
