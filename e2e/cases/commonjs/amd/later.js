define({ value: "later" });
