export { JavascriptRenderPlugin } from "./render-plugin";
