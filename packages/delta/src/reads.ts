/** Something to ask about a subject. Answers are compared with `===`, and arrays member by member. */
export type Question<S> = (subject: S, detail?: string) => unknown;

/** One question about one subject, with the answer that its readers were given. */
interface Fact<S, R> {
  readonly subject: S;
  readonly question: Question<S>;
  readonly detail: string | undefined;
  answer: unknown;
  readonly readers: Set<R>;
}

/**
 * Records what each reader asks while it works, so that a change to some subjects leads to the readers that have to work
 * again, and to no others. A reader whose answers come out the same is left alone.
 */
export class Reads<S, R> {
  private readonly bySubject = new Map<S, Map<Question<S> | string, Fact<S, R>>>();
  private readonly byReader = new Map<R, Fact<S, R>[]>();
  private reader: R | undefined = undefined;
  private facts: Fact<S, R>[] = [];

  /** The reader that is at work. There is none while a question is being answered. */
  get current(): R | undefined {
    return this.reader;
  }

  /** Runs `work`, and replaces what `reader` had read by what is noted meanwhile. */
  record<T>(reader: R, work: () => T): T {
    const { reader: outer, facts: outerFacts } = this;
    this.forget(reader);
    this.reader = reader;
    this.byReader.set(reader, (this.facts = []));
    try {
      return work();
    } finally {
      this.reader = outer;
      this.facts = outerFacts;
    }
  }

  /** Runs `work`, and notes nothing meanwhile. */
  unrecorded<T>(work: () => T): T {
    const { reader } = this;
    this.reader = undefined;
    try {
      return work();
    } finally {
      this.reader = reader;
    }
  }

  /**
   * Says that the current reader depends on the answer to a question. The function's identity names the question, or
   * else the detail does, for the one question that is asked of many parts of a subject.
   */
  note(subject: S, question: Question<S>, detail?: string): void {
    const { reader } = this;
    if (reader === undefined) return;
    let facts = this.bySubject.get(subject);
    if (!facts) this.bySubject.set(subject, (facts = new Map()));
    let fact = facts.get(detail ?? question);
    if (!fact) {
      const answer = this.unrecorded(() => question(subject, detail));
      facts.set(detail ?? question, (fact = { subject, question, detail, answer, readers: new Set() }));
    }
    const { readers } = fact;
    if (readers.size < readers.add(reader).size) this.facts.push(fact);
  }

  has(reader: R): boolean {
    return this.byReader.has(reader);
  }

  readers(): Iterable<R> {
    return this.byReader.keys();
  }

  subjects(): Iterable<S> {
    return this.bySubject.keys();
  }

  readersOf(subject: S, question: Question<S>): Iterable<R> {
    return this.bySubject.get(subject)?.get(question)?.readers ?? [];
  }

  /** Asks again all that was asked about these subjects. Gives the readers of each answer that differs. */
  outdatedBy(subjects: Iterable<S>): Set<R> {
    const outdated = new Set<R>();
    for (const subject of subjects) {
      for (const fact of this.bySubject.get(subject)?.values() ?? []) {
        const answer = fact.question(subject, fact.detail);
        if (isSameAnswer(answer, fact.answer)) continue;
        fact.answer = answer;
        for (const reader of fact.readers) outdated.add(reader);
      }
    }
    return outdated;
  }

  forget(reader: R): void {
    for (const fact of this.byReader.get(reader) ?? []) {
      fact.readers.delete(reader);
      if (fact.readers.size > 0) continue;
      const facts = this.bySubject.get(fact.subject);
      facts?.delete(fact.detail ?? fact.question);
      if (facts?.size === 0) this.bySubject.delete(fact.subject);
    }
    this.byReader.delete(reader);
  }
}

function isSameAnswer(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((member, index) => member === b[index]);
}
