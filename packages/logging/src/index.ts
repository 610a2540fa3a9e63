export * from "./infrastructure-log";
export * from "./logger";
