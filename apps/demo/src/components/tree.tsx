import type { VNode } from "preact";
import { contains, hue, isInternal, type Drawing, type DrawnNode } from "../model/drawing";
import { glyph, shown } from "../model/letters";
import { classes } from "./classes";
import { useCounting } from "./counting";
import { option, rove, type Selection } from "./roving";

/** From letters and levels to pixels. */
export interface Scale {
  readonly column: number;
  /** The side of a letter's tile. */
  readonly tile: number;
  /** The left edge of a position's column. */
  readonly x: (position: number) => number;
  /** The middle of a level's nodes. The letters are level 0. */
  readonly y: (level: number) => number;
}

export interface TreeProps {
  readonly label: string;
  readonly drawing: Drawing;
  readonly letters: readonly string[];
  /** Makes the nodes selectable, by pointer and by keyboard. */
  readonly selection?: Selection;
  /** Leaves out the branches to the letters. */
  readonly detached?: boolean;
  readonly visible?: (node: DrawnNode) => boolean;
  readonly nodeClass?: (node: DrawnNode) => string | false;
  /** The rank written in an internal node. */
  readonly rankOf?: (node: DrawnNode) => number | undefined;
  /** Words that say to a screen reader what `nodeClass` shows. */
  readonly nodeNote?: (node: DrawnNode) => string | false;
}

export function LetterTile({ letter, size }: { letter: string; size: number }): VNode {
  const text = glyph(letter);
  const fontSize = size * Math.min(0.64, 1.6 / Array.from(text).length);
  return (
    <>
      <rect x={-size / 2} y={-size / 2} width={size} height={size} rx={size / 5} />
      {size >= 7 && <text font-size={fontSize}>{text}</text>}
    </>
  );
}

export function Tree(props: TreeProps & { scale: Scale }): VNode {
  const { drawing, letters, selection, scale } = props;
  const counting = useCounting();
  const rankOf = (node: DrawnNode): number | undefined => {
    const rank = props.rankOf?.(node);
    return rank === undefined ? undefined : counting.rank(rank);
  };
  const nodes = props.visible ? drawing.nodes.filter(props.visible) : drawing.nodes;
  const active = drawing.byKey.get(selection?.active ?? "");
  const stop = drawing.byKey.get(selection?.picked ?? "") ?? nodes.find((node) => !node.parent);
  const radius = props.rankOf ? Math.min(12, scale.column * 0.44) : Math.min(7, scale.column / 4);
  const centre = (node: DrawnNode): string => `${scale.x(node.x + 0.5)} ${scale.y(node.y)}`;
  const top = (leaf: DrawnNode): string =>
    `${scale.x(leaf.x + 0.5)} ${scale.y(0) - scale.tile / 2}`;
  const style = (node: DrawnNode): string =>
    classes(
      hue(node.factor),
      active && contains(active, node) && "lit",
      node === active && "active",
      props.rankOf && "ranked",
      props.nodeClass?.(node),
    );
  const name = (node: DrawnNode): string => {
    const text = shown(letters.slice(node.start, node.end).join(""));
    const rank = isInternal(node) ? rankOf(node) : undefined;
    const notes = [rank !== undefined && `rank ${rank}`, props.nodeNote?.(node)];
    return [`${text} at ${counting.position(node.start)}`, ...notes].filter(Boolean).join(", ");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!selection) return;
    const keys = nodes.map((node) => node.key);
    rove(event, keys, selection, (key) => ({
      ArrowUp: drawing.byKey.get(key)?.parent?.key ?? key,
      ArrowDown: drawing.byKey.get(key)?.children.at(event.shiftKey ? 1 : 0)?.key ?? key,
    }));
  };

  return (
    <g role={selection ? "listbox" : "img"} aria-label={props.label} onKeyDown={onKeyDown}>
      {nodes.filter(isInternal).map((node) => {
        const path = node.children
          .filter((child) => isInternal(child) || !props.detached)
          .map((child) => `M${centre(node)}L${isInternal(child) ? centre(child) : top(child)}`)
          .join("");
        return <path key={`edge ${node.key}`} class={`edge ${style(node)}`} d={path} />;
      })}
      {nodes.map((node) => (
        <g
          key={node.key}
          class={classes(isInternal(node) ? "node" : "leaf", style(node))}
          transform={`translate(${centre(node)})`}
          data-key={node.key}
          {...(selection && option(node.key, stop?.key ?? "", selection))}
          aria-label={selection && name(node)}
        >
          <circle class="halo" r={isInternal(node) ? radius + 5 : scale.tile * 0.72} />
          {isInternal(node) ? (
            <>
              <circle class="dot" r={radius} />
              {props.rankOf && (
                <text font-size={letters.length > 100 ? 10 : Math.max(10, radius)}>
                  {rankOf(node)}
                </text>
              )}
            </>
          ) : (
            <LetterTile letter={letters[node.start]} size={scale.tile} />
          )}
        </g>
      ))}
    </g>
  );
}
