export { UrlPlugin } from "./url-plugin";
