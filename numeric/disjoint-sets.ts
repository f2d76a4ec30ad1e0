/** Union–find over the integers below a count. */
export class DisjointSets {
  private readonly parent: number[] = [];

  constructor(count: number) {
    for (let i = 0; i < count; i++) this.parent.push(i);
  }

  /** The least member of the set that holds `member`. */
  find(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  /** Joins two sets, and says whether they were apart. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    if (first < second) this.parent[second] = first;
    else this.parent[first] = second;
    return first !== second;
  }
}
