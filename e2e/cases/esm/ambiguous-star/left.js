export const clash = "left";
export const same = "one binding";
