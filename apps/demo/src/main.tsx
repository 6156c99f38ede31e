import { render } from "preact";
import { App } from "./app";
import { followTheme } from "./theme";
import "./styles/colours.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/page.css";
import "./styles/views.css";
import "./styles/figure.css";
import "./styles/large.css";
import "./styles/lists.css";

followTheme();
const root = document.getElementById("app");
if (root) render(<App />, root);
