await 0;
throw undefined;
