export const title = () => "Help";
