import { createContext } from "preact";

/** How all the figures of a page are shown. */
export interface Display {
  /** The number of the first position and of the least rank: 0 or 1. */
  readonly base: number;
  /** The position of the first letter shown, if the letters are part of a longer word. */
  readonly origin: number;
  /** Whether a figure too wide for the page shrinks to fit. `"auto"` shrinks only long words. */
  readonly zoom: "auto" | "fit" | "full";
  readonly onZoom?: (zoom: "fit" | "full") => void;
}

export const DisplayContext = createContext<Display>({ base: 0, origin: 0, zoom: "auto" });
