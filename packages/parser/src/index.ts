import { commonjsSyntax } from "./commonjs";
import { constantSyntax } from "./constants";
import { esmSyntax } from "./esm";
import { factSyntax } from "./facts";
import { hotSyntax } from "./hot";
import { urlSyntax } from "./urls";
import { builtInSyntax } from "./walker/syntax-plugins";

export * from "./walker";
export * from "./facts";
export * from "./constants";
export * from "./esm";
export * from "./commonjs";
export * from "./urls";
export * from "./outline";
export * from "./hot";

Object.assign(builtInSyntax, constantSyntax, esmSyntax, commonjsSyntax, urlSyntax, factSyntax, hotSyntax);
