export const box = 2;
