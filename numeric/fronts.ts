import { eliminateByMinimumDegree, type Elimination } from './minimum-degree.js';
import type { Partition } from './partition.js';
import type { SparseMatrix } from './sparse.js';
import { filled } from './vectors.js';

/** A block with no more rows than this is one dense front, since ordering would cost more. */
const SMALL_BLOCK = 10;
/** A column in more rows than `CROWDED` is stretched into pieces of `PIECE` rows. */
const CROWDED = 96;
const PIECE = 12;

/** In place of an entry's index: the term is its factor alone. */
export const NO_ENTRY = -1;

/** The columns of one block, as lists of terms. A node is a row, numbered within the block. */
interface BlockColumns {
  nodeCount: number;
  nodes: number[][];
  entries: number[][];
  factors: number[];
}

/**
 * The symbolic part of the QR factorisation of each diagonal block's transpose: a tree of small
 * dense fronts, children first. It depends on the pattern alone, so it is made once.
 *
 * A position is a row's place in the order of elimination. A strand is a column of the matrix, which
 * is a row of the transpose. A column that thousands of rows share would fill the factor, so it is
 * stretched (Grcar): cut into k strands, each scaled by √k, that extra rows tie together. That
 * changes neither the least-norm solution nor the dependencies.
 */
export class Fronts {
  /** By block: its first front. */
  readonly blockStart: number[] = [0];
  /** By position: the row there, or -1 for a tie between strands. */
  readonly rowAt: number[] = [];
  readonly positionOf: number[];

  /** By front: its first pivot position. Its pivots run up to the next front's first. */
  readonly pivotStart: number[] = [0];
  /** By front: its positions, pivots first; and where each falls in the parent front. */
  readonly indexStart: number[] = [0];
  readonly index: number[] = [];
  readonly placeInParent: number[] = [];
  readonly childCount: number[] = [];
  /** By front: where its rows of R are stored. */
  readonly factorStart: number[] = [0];

  /** By front its strands; by strand its terms and leftmost place; by term its place and value. */
  readonly strandStart: number[] = [0];
  readonly termStart: number[] = [0];
  readonly strandLead: number[] = [];
  readonly termPlace: number[] = [];
  readonly termEntry: number[] = [];
  readonly termFactor: number[] = [];
  widest = 0;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly partition: Partition,
  ) {
    this.positionOf = filled(matrix.rowCount, 0);
    const { rows, columns } = partition;
    const placeInBlock = filled(matrix.columnCount, 0);
    for (let block = 0; block < partition.count; block++) {
      for (let k = columns.start[block]; k < columns.start[block + 1]; k++) {
        placeInBlock[columns.items[k]] = k - columns.start[block];
      }
      if (rows.start[block + 1] - rows.start[block] <= SMALL_BLOCK) this.addSmallBlock(block);
      else this.addLargeBlock(block, this.gather(block, placeInBlock));
      this.blockStart.push(this.childCount.length);
    }
  }

  private addSmallBlock(block: number): void {
    const { rowStart, column } = this.matrix;
    const { rows, columns } = this.partition;
    const firstRow = rows.start[block];
    const width = rows.start[block + 1] - firstRow;
    for (let place = 0; place < width; place++) {
      this.index.push(this.addPosition(rows.items[firstRow + place]));
      this.placeInParent.push(0);
    }
    for (let c = columns.start[block]; c < columns.start[block + 1]; c++) {
      for (let place = 0; place < width; place++) {
        const row = rows.items[firstRow + place];
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
          if (column[k] === columns.items[c]) this.addTerm(place, k, 1);
        }
      }
      this.closeStrand();
    }
    this.closeFront(width, width, 0);
  }

  private gather(block: number, placeInBlock: number[]): BlockColumns {
    const { rowStart, column } = this.matrix;
    const { rows, columns, blockOfColumn } = this.partition;
    const nodeCount = rows.start[block + 1] - rows.start[block];
    const gathered: BlockColumns = { nodeCount, nodes: [], entries: [], factors: [] };
    for (let c = columns.start[block]; c < columns.start[block + 1]; c++) {
      gathered.nodes.push([]);
      gathered.entries.push([]);
      gathered.factors.push(1);
    }
    for (let node = 0; node < nodeCount; node++) {
      const row = rows.items[rows.start[block] + node];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        if (blockOfColumn[column[k]] !== block) continue;
        gathered.nodes[placeInBlock[column[k]]].push(node);
        gathered.entries[placeInBlock[column[k]]].push(k);
      }
    }
    for (let strand = gathered.nodes.length - 1; strand >= 0; strand--) {
      if (gathered.nodes[strand].length > CROWDED) stretch(gathered, strand);
    }
    return gathered;
  }

  private addLargeBlock(block: number, { nodeCount, nodes, entries, factors }: BlockColumns): void {
    const { rows } = this.partition;
    const realCount = rows.start[block + 1] - rows.start[block];
    const steps = eliminateByMinimumDegree(nodeCount, nodes);
    const order = childrenFirst(steps);
    const base = this.rowAt.length;
    const positionOfNode = filled(nodeCount, 0);
    for (const step of order) {
      for (const node of steps[step].pivots) {
        const row = node < realCount ? rows.items[rows.start[block] + node] : -1;
        positionOfNode[node] = this.addPosition(row);
      }
    }

    const placeOf = filled(nodeCount, 0);
    const frontOfStep = filled(steps.length, 0);
    for (const step of order) {
      const { pivots, border, cliques, children } = steps[step];
      frontOfStep[step] = this.childCount.length;
      const first = this.index.length;
      for (const node of pivots) this.index.push(positionOfNode[node]);
      for (const node of border) insertSorted(this.index, first, positionOfNode[node]);
      for (let k = first; k < this.index.length; k++) {
        placeOf[this.index[k] - base] = k - first;
        this.placeInParent.push(0);
      }
      for (const child of children) {
        const front = frontOfStep[child];
        for (let k = this.indexStart[front]; k < this.indexStart[front + 1]; k++) {
          this.placeInParent[k] = placeOf[this.index[k] - base];
        }
      }
      for (const strand of cliques) {
        nodes[strand].forEach((node, term) => {
          const entry = entries[strand][term];
          const place = placeOf[positionOfNode[node] - base];
          if (entry >= 0) this.addTerm(place, entry, factors[strand]);
          else this.addTerm(place, NO_ENTRY, entry === TIE_AHEAD ? 1 : -1);
        });
        this.closeStrand();
      }
      this.closeFront(pivots.length, pivots.length + border.length, children.length);
    }
  }

  private addPosition(row: number): number {
    if (row >= 0) this.positionOf[row] = this.rowAt.length;
    return this.rowAt.push(row) - 1;
  }

  private addTerm(place: number, entry: number, factor: number): void {
    this.termPlace.push(place);
    this.termEntry.push(entry);
    this.termFactor.push(factor);
  }

  private closeStrand(): void {
    const first = this.termStart[this.strandLead.length];
    let lead = this.termPlace[first];
    for (let term = first + 1; term < this.termPlace.length; term++) {
      lead = Math.min(lead, this.termPlace[term]);
    }
    this.strandLead.push(lead);
    this.termStart.push(this.termPlace.length);
  }

  private closeFront(pivotCount: number, width: number, childCount: number): void {
    const front = this.childCount.push(childCount) - 1;
    this.pivotStart.push(this.pivotStart[front] + pivotCount);
    this.indexStart.push(this.index.length);
    this.strandStart.push(this.strandLead.length);
    this.factorStart.push(this.factorStart[front] + pivotCount * width);
    this.widest = Math.max(this.widest, width);
  }
}

/** In place of an entry: the term of a tie to the next piece, or to the one before. */
const TIE_AHEAD = -1;
const TIE_BEHIND = -2;

function stretch(block: BlockColumns, strand: number): void {
  const nodes = block.nodes[strand];
  const entries = block.entries[strand];
  const count = Math.ceil(nodes.length / PIECE);
  for (let piece = 0; piece < count; piece++) {
    const target = piece === 0 ? strand : block.nodes.length;
    block.nodes[target] = nodes.slice(piece * PIECE, (piece + 1) * PIECE);
    block.entries[target] = entries.slice(piece * PIECE, (piece + 1) * PIECE);
    block.factors[target] = Math.sqrt(count);
    if (piece > 0) {
      block.nodes[target].push(block.nodeCount - 1);
      block.entries[target].push(TIE_BEHIND);
    }
    if (piece < count - 1) {
      block.nodes[target].push(block.nodeCount++);
      block.entries[target].push(TIE_AHEAD);
    }
  }
}

/** A postorder of the tree of steps, so that a front's children are on top of a stack. */
function childrenFirst(steps: Elimination[]): number[] {
  const order: number[] = [];
  const pending = [steps.length - 1];
  while (pending.length > 0) {
    const step = pending.pop()!;
    order.push(step);
    for (const child of steps[step].children) pending.push(child);
  }
  return order.toReversed();
}

function insertSorted(list: number[], from: number, item: number): void {
  let place = list.length;
  for (; place > from && list[place - 1] > item; place--) list[place] = list[place - 1];
  list[place] = item;
}
