export const value = ["value"];
