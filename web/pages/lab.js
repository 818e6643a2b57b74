import css from "../src/lab/lab.css";
import { openLab } from "../src/lab/lab.js";
import { stageCss } from "../src/stage/stage.js";
import controls from "../src/ui/controls.css";
import { styleSheet } from "../src/ui/dom.js";

document.adoptedStyleSheets = [styleSheet(controls, stageCss, css)];
openLab(/** @type {HTMLElement} */ (document.querySelector("main")));
