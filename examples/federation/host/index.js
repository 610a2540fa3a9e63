// Which copy of React to use is settled while a chunk loads, so the application starts behind an import().
import("./App.jsx");
