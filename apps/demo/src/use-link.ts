import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatLink, parseLink, type Link } from "./model/link";

/**
 * Changes the view. With `"push"`, the browser's Back button undoes the change; with `"gesture"`, it
 * undoes all that came in one quick series. Back always returns to the state in which a link was opened.
 */
export type Update = (change: Partial<Link>, entry?: "push" | "gesture") => void;

export interface LinkProps {
  readonly link: Link;
  readonly update: Update;
}

/** Browsers refuse more than about three history changes a second, and a scrubber makes more. */
const WRITE_INTERVAL = 350;
const GESTURE_PAUSE = 700;

/** The page's state, kept in step with the address in both directions. */
export function useLink(): LinkProps {
  const [link, setLink] = useState(() => parseLink(location.hash));
  const state = useRef({
    link,
    isAsOpened: true,
    timer: 0,
    writtenAt: -Infinity,
    movedAt: -Infinity,
  }).current;

  useLayoutEffect(() => {
    const read = (): void => {
      clearTimeout(state.timer);
      state.isAsOpened = true;
      setLink((state.link = parseLink(location.hash)));
    };
    addEventListener("popstate", read);
    return () => {
      removeEventListener("popstate", read);
    };
  }, [state]);

  const update = useCallback<Update>(
    (change, entry) => {
      const write = (): void => {
        state.writtenAt = performance.now();
        history.replaceState(null, "", formatLink(state.link));
      };
      clearTimeout(state.timer);
      const isNew =
        state.isAsOpened ||
        entry === "push" ||
        (entry === "gesture" && performance.now() - state.movedAt > GESTURE_PAUSE);
      state.isAsOpened = false;
      state.movedAt = entry === "gesture" ? performance.now() : -Infinity;
      if (isNew) {
        write();
        history.pushState(null, "");
      }
      setLink((state.link = { ...state.link, ...change }));
      const wait = state.writtenAt + WRITE_INTERVAL - performance.now();
      if (isNew || wait <= 0) write();
      else state.timer = window.setTimeout(write, wait);
    },
    [state],
  );
  return { link, update };
}
