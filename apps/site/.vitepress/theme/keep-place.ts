// The live pictures get their size after VitePress has scrolled, so a page with pictures scrolls again.
import { getScrollOffset, type Router } from "vitepress";

/** As VitePress keeps it in the history. */
interface Entry {
  readonly scrollPosition?: number;
}

async function scrollAgain(pictures: Promise<void>): Promise<void> {
  const { scrollPosition } = (history.state ?? {}) as Entry;
  await pictures;
  // One frame for the page, one for the pictures, and one for VitePress's own scroll.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  if (!document.querySelector("lyndon-picture")) return;
  const heading = document.getElementById(location.hash.slice(1));
  if (scrollPosition) scrollTo(0, scrollPosition);
  else if (heading) {
    const padding = parseInt(getComputedStyle(heading).paddingTop);
    scrollBy(0, heading.getBoundingClientRect().top + padding - getScrollOffset());
  }
}

export function keepPlace(router: Router, pictures: Promise<void>): void {
  router.onAfterRouteChange = (): void => void scrollAgain(pictures);
  // VitePress notes the place only for links within the manual, and not for those to the explorer.
  addEventListener("click", (event) => {
    const isLeaving = event
      .composedPath()
      .some((each) => each instanceof HTMLAnchorElement && each.target === "_self");
    if (isLeaving) history.replaceState({ scrollPosition: scrollY } satisfies Entry, "");
  });
}
