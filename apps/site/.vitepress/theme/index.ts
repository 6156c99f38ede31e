import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { keepPlace } from "./keep-place";
import "./site.css";

declare const EXPLORER_ADDRESS: string;

export default {
  extends: DefaultTheme,
  enhanceApp({ router }) {
    if (import.meta.env.SSR) return;
    const pictures = import("@lyndon/demo/pictures").then(({ definePictures }) => {
      definePictures(EXPLORER_ADDRESS);
    });
    keepPlace(router, pictures);
  },
} satisfies Theme;
