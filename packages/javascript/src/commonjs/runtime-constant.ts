import { type Compilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";

class ConstantRuntimeModule extends RuntimeModule {
  constructor(
    name: string,
    private readonly code: string,
  ) {
    super(name);
  }

  override generate(): string {
    return this.code;
  }
}

/** Gives a member of the runtime a fixed value, in the runtimes whose modules ask for it. */
export function provideConstant(
  compilation: Compilation,
  name: string,
  member: string,
  value: string,
  needs: string = RuntimeGlobals.requireScope,
): void {
  compilation.hooks.runtimeRequirementInTree.for(member).tap(name, (chunk, requirements) => {
    requirements.add(needs);
    compilation.addRuntimeModule(chunk, new ConstantRuntimeModule(name, `${member} = ${value};`));
    return true;
  });
}
