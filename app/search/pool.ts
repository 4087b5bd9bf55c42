import type { Order, Report, SearchThread } from './messages';

/** A worker on loan for one job. It is no longer heard once kept or discarded. */
export interface Loan {
  send(order: Order): void;
  /** The worker is idle, and goes back warm: compiled, and with HiGHS loaded. */
  keep(): void;
  /** The worker is stuck or broken. */
  discard(): void;
}

interface Member {
  readonly thread: SearchThread;
  borrower: ((report: Report) => void) | null;
}

/** The main search, two for the frontier and a side search. No spare is started beyond these. */
const MOST_WORKERS = 4;

/** Lends out search workers. One is started at once, so that its start-up overlaps reading. */
export class SearchPool {
  /** The warmest last. */
  private idle: Member[] = [];
  private readonly members = new Set<Member>();
  private keepsSpare = false;

  constructor(private readonly startThread: () => SearchThread) {
    this.idle.push(this.enlist());
  }

  /** From now on, a worker warms up whenever the last idle one is lent. */
  keepSpare(): void {
    this.keepsSpare = true;
  }

  /** A worker's death reaches the borrower as a `crashed` report. */
  borrow(borrower: (report: Report) => void): Loan {
    const member = this.idle.pop() ?? this.enlist();
    member.borrower = borrower;
    if (this.keepsSpare && this.idle.length === 0 && this.members.size < MOST_WORKERS) {
      this.idle.push(this.enlist());
    }
    return {
      send: (order) => member.thread.send(order),
      keep: () => {
        member.borrower = null;
        this.idle.push(member);
      },
      discard: () => this.dismiss(member),
    };
  }

  private enlist(): Member {
    const member: Member = { thread: this.startThread(), borrower: null };
    this.members.add(member);
    member.thread.listen((report) => member.borrower?.(report));
    member.thread.onDeath((reason) => {
      if (member.borrower) member.borrower({ kind: 'crashed', reason });
      else this.dismiss(member);
    });
    return member;
  }

  private dismiss(member: Member): void {
    member.borrower = null;
    this.members.delete(member);
    this.idle = this.idle.filter((other) => other !== member);
    void member.thread.terminate();
  }
}
