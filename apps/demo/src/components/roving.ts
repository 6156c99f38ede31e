import { useState } from "preact/hooks";

/** One thing is picked and kept in the link; the pointer lights another for a moment. */
export interface Selection {
  readonly picked: string;
  readonly active: string;
  readonly pick: (key: string) => void;
  readonly point: (key: string) => void;
}

export function useSelection(picked: string, onPick: (key: string) => void): Selection {
  const [pointed, point] = useState("");
  const pick = (key: string): void => {
    point("");
    if (key !== picked) onPick(key);
  };
  return { picked, active: pointed || picked, pick, point };
}

interface OptionProps {
  readonly role: "option";
  readonly tabindex: number;
  readonly "aria-selected": boolean;
  readonly "data-key": string;
  readonly onFocusIn: () => void;
  readonly onClick: () => void;
  readonly onPointerMove: () => void;
  readonly onPointerLeave: () => void;
}

/** The attributes of a list box's option. Only the option `stop` is reached by Tab. */
export function option(key: string, stop: string, selection: Selection): OptionProps {
  const pick = (): void => {
    selection.pick(key);
  };
  return {
    role: "option",
    tabindex: key === stop ? 0 : -1,
    "aria-selected": key === selection.picked,
    "data-key": key,
    onFocusIn: pick,
    onClick: pick,
    // Not on entering: a list that scrolls under a resting pointer must not steal the light.
    onPointerMove: () => {
      selection.point(key);
    },
    onPointerLeave: () => {
      selection.point("");
    },
  };
}

/** Moves the focus among a list box's options. `special` may give a key another target. */
export function rove(
  event: KeyboardEvent,
  keys: readonly string[],
  selection: Selection,
  special: (key: string) => Partial<Record<string, string>> = () => ({}),
): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") selection.pick("");
  const current = (event.target as Element).getAttribute("data-key") ?? "";
  const index = keys.indexOf(current);
  const [previous, next] = [keys[index - 1] ?? current, keys[index + 1] ?? current];
  const targets: Partial<Record<string, string>> = {
    ArrowLeft: previous,
    ArrowUp: previous,
    ArrowRight: next,
    ArrowDown: next,
    Home: keys[0],
    End: keys.at(-1),
    ...special(current),
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  const list = event.currentTarget as Element;
  list.querySelector<HTMLElement>(`[data-key="${target}"]`)?.focus();
}
