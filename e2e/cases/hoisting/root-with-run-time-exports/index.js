import { show } from "./show.js";

export * from "./legacy.js";
show();
