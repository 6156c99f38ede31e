/** Where the manual's dark switch keeps its state: "dark", "light" or "auto". */
const KEY = "vitepress-theme-appearance";

function chosenTheme(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    // The browser forbids storage.
    return null;
  }
}

/** Keeps the page as dark or light as the manual, which by default follows the system. */
export function followTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const theme = chosenTheme();
    document.documentElement.classList.toggle(
      "dark",
      theme === "dark" || (theme !== "light" && system.matches),
    );
  };
  system.addEventListener("change", apply);
  for (const event of ["storage", "pageshow"]) addEventListener(event, apply);
  apply();
}
