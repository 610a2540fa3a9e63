export const title = () => "Home";
