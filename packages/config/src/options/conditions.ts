import { array, either, fn, object, option, recursive, regexp, type Schema, string } from "../schema/dsl";
import { absolutePath, nameOrNames } from "../schema/values";

export type RuleSetCondition =
  | string
  | RegExp
  | ((value: string) => boolean)
  | RuleSetLogicalConditions
  | RuleSetCondition[];

export interface RuleSetLogicalConditions {
  and?: RuleSetCondition[];
  or?: RuleSetCondition[];
  not?: RuleSetCondition;
  glob?: string | string[];
}

function conditionOn(name: string, text: Schema<string>): Schema<RuleSetCondition> {
  const self: Schema<RuleSetCondition> = recursive<RuleSetCondition>(name, () => forms);
  const forms = either(
    regexp,
    text,
    fn(),
    object({
      and: option("All of these match.", array(self)),
      or: option("One of these matches.", array(self)),
      not: option("This does not match.", self),
      glob: option("One of these globs matches.", nameOrNames),
    }),
    array(self),
  );
  return self;
}

export const condition = conditionOn("condition", string);
export const pathCondition = conditionOn("path condition", absolutePath);
