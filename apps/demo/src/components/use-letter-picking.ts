import { useRef, useState } from "preact/hooks";
import type { Drawing } from "../model/drawing";
import { extended, extension, reaching, spanOf, type LetterRange } from "../model/letter-range";
import type { Span } from "../model/link";
import type { Selection } from "./roving";
import type { Scale, TreeProps } from "./tree";

type Handlers = Record<"onPointerDown" | "onPointerMove", (event: PointerEvent) => void> & {
  readonly onClickCapture: (event: MouseEvent) => void;
  readonly onKeyDownCapture: (event: KeyboardEvent) => void;
};

interface Press {
  /** Whether it is on empty space or on the selected node. */
  readonly clears: boolean;
  /** The letter that it is on, if any. */
  readonly anchor: number | undefined;
  hasDragged?: boolean;
}

const keyAt = ({ target }: Event): string | undefined =>
  (target as Element).closest<SVGElement>("[data-key]")?.dataset.key;

function selectCovering(svg: Element, drawing: Drawing, span: Span, selection: Selection): void {
  const key = drawing.covering(span)?.key ?? "";
  selection.pick(key);
  svg.querySelector<SVGElement>(`[data-key="${key}"]`)?.focus({ preventScroll: true });
}

/**
 * Lets a drag over the letters, or Shift with an arrow, select the node that covers them. A click on
 * the selected node or on empty space clears the selection. Gives the letters and the handlers of the SVG.
 */
export function useLetterPicking(
  { drawing, letters, selection }: TreeProps,
  scale: Scale,
): [Span | undefined, Handlers | undefined] {
  const [held, setHeld] = useState<LetterRange & { drawing: Drawing }>();
  const press = useRef<Press>(undefined);
  if (!selection) return [undefined, undefined];
  // The letters stay selected for as long as their node does.
  const isCurrent =
    held?.drawing === drawing && (drawing.covering(spanOf(held))?.key ?? "") === selection.picked;
  const range = isCurrent ? held : undefined;

  const select = (event: Event, next: LetterRange): void => {
    setHeld({ ...next, drawing });
    selectCovering(event.currentTarget as Element, drawing, spanOf(next), selection);
  };
  const placeOf = ({ currentTarget, clientX, clientY }: PointerEvent): [number, boolean] => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    const letter = Math.floor((clientX - left - scale.x(0)) / scale.column);
    const isOnRow = Math.abs(clientY - top - scale.y(0)) <= Math.max(8, scale.tile / 2);
    return [letter, isOnRow && letter >= 0 && letter < letters.length];
  };
  const handlers: Handlers = {
    onPointerDown(event) {
      const [letter, isOnLetter] = placeOf(event);
      const clears = (keyAt(event) ?? selection.picked) === selection.picked;
      press.current = { clears, anchor: isOnLetter ? letter : undefined };
    },
    onPointerMove(event) {
      const from = press.current;
      if (event.buttons !== 1) press.current = undefined;
      if (event.buttons !== 1 || from?.anchor === undefined) return;
      const [letter] = placeOf(event);
      if (!(from.hasDragged ||= letter !== from.anchor)) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      select(event, reaching(from.anchor, letter, letters.length));
    },
    onClickCapture(event) {
      const { hasDragged, clears } = press.current ?? {};
      press.current = undefined;
      if (hasDragged || clears) event.stopPropagation();
      if (hasDragged) return;
      setHeld(undefined);
      if (clears) selection.pick("");
    },
    onKeyDownCapture(event) {
      const [step, focused] = [extension(event), drawing.byKey.get(keyAt(event) ?? "")];
      if (step === 0 || !focused) {
        if (event.key !== "Shift") setHeld(undefined);
        return;
      }
      event.preventDefault();
      event.stopPropagation();
      select(event, extended(range, focused, step, letters.length));
    },
  };
  return [range && spanOf(range), handlers];
}
