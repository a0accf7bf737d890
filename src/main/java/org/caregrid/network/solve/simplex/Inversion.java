package org.caregrid.network.solve.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Inverts a basis. Flow bases are nearly triangular, so singletons are peeled off both ends, and only the few columns
 * that close a cycle (the spikes) fill in.
 */
final class Inversion {
    private static final double LEAST_PIVOT = 1e-9;

    /** A smaller entry is left to the spikes, which choose their largest. */
    private static final double LEAST_SINGLETON = 1e-3;

    private final SparseLines columns;
    private final int[] members;
    private final int size;
    private final SparseLines basis = new SparseLines();
    private final SparseLines byRow;
    private final boolean[] placed;
    private final int[] owner;
    private final int[] queue;

    /** The last {@code members.length} of the columns are the rows' own unit columns. */
    Inversion(SparseLines columns, int[] members) {
        this.columns = columns;
        this.members = members;
        size = members.length;
        for (int column : members) {
            basis.beginLine();
            for (int at = columns.start[column]; at < columns.start[column + 1]; at++) {
                basis.add(columns.index[at], columns.value[at]);
            }
        }
        byRow = basis.transposed(size);
        placed = new boolean[size];
        owner = new int[size];
        queue = new int[size];
        Arrays.fill(owner, -1);
    }

    /** Returns the basic column of each row. A dependent column gives way to a unit column. */
    int[] writeTo(EtaFile file) {
        file.truncate(0);
        int firstUnit = columns.lines - size;
        int[] lastRows = peelColumnSingletons();
        placeSpikes(file, peelRowSingletons(file));
        for (int index = lastRows.length - 1; index >= 0; index--) {
            int row = lastRows[index];
            if (owner[row] < firstUnit) {
                file.append(columns, owner[row], row);
            }
        }
        Arrays.setAll(owner, row -> owner[row] < 0 ? firstUnit + row : owner[row]);
        return owner;
    }

    private int[] peelColumnSingletons() {
        int[] left = new int[size];
        int[] rows = new int[size];
        int peeled = 0;
        int queued = 0;
        for (int member = 0; member < size; member++) {
            left[member] = basis.start[member + 1] - basis.start[member];
            if (left[member] == 1) {
                queue[queued++] = member;
            }
        }
        while (queued > 0) {
            int member = queue[--queued];
            for (int at = basis.start[member]; at < basis.start[member + 1]; at++) {
                int row = basis.index[at];
                if (owner[row] < 0) {
                    owner[row] = members[member];
                    placed[member] = true;
                    rows[peeled++] = row;
                    for (int other = byRow.start[row]; other < byRow.start[row + 1]; other++) {
                        if (--left[byRow.index[other]] == 1) {
                            queue[queued++] = byRow.index[other];
                        }
                    }
                }
            }
        }
        return Arrays.copyOf(rows, peeled);
    }

    private List<Integer> peelRowSingletons(EtaFile file) {
        int[] left = new int[size];
        int queued = 0;
        for (int row = 0; row < size; row++) {
            for (int at = byRow.start[row]; owner[row] < 0 && at < byRow.start[row + 1]; at++) {
                left[row] += placed[byRow.index[at]] ? 0 : 1;
            }
            if (left[row] == 1) {
                queue[queued++] = row;
            }
        }
        List<Integer> spikes = new ArrayList<>();
        while (true) {
            int row = queued > 0 ? queue[--queued] : sparsestRow(left);
            if (row < 0) {
                return spikes;
            }
            if (left[row] == 0) {
                continue;
            }
            int entry = weakestEntry(row);
            int member = byRow.index[entry];
            placed[member] = true;
            if (left[row] == 1 && Math.abs(byRow.value[entry]) > LEAST_SINGLETON) {
                owner[row] = members[member];
                file.append(basis, member, row);
            } else {
                spikes.add(member);
            }
            for (int at = basis.start[member]; at < basis.start[member + 1]; at++) {
                if (owner[basis.index[at]] < 0 && --left[basis.index[at]] == 1) {
                    queue[queued++] = basis.index[at];
                }
            }
            left[row] = owner[row] < 0 ? left[row] : 0;
        }
    }

    private int sparsestRow(int[] left) {
        int best = -1;
        for (int row = 0; row < size && (best < 0 || left[best] > 2); row++) {
            if (left[row] > 0 && (best < 0 || left[row] < left[best])) {
                best = row;
            }
        }
        return best;
    }

    /** Setting aside the smallest entry leaves the largest as the pivot. */
    private int weakestEntry(int row) {
        int best = -1;
        for (int at = byRow.start[row]; at < byRow.start[row + 1]; at++) {
            if (!placed[byRow.index[at]] && (best < 0 || Math.abs(byRow.value[at]) < Math.abs(byRow.value[best]))) {
                best = at;
            }
        }
        return best;
    }

    private void placeSpikes(EtaFile file, List<Integer> spikes) {
        double[] solved = new double[size];
        for (int member : spikes) {
            Arrays.fill(solved, 0);
            basis.addTo(solved, member, 1);
            file.solve(solved);
            int best = -1;
            double largest = LEAST_PIVOT;
            for (int row = 0; row < size; row++) {
                if (owner[row] < 0 && Math.abs(solved[row]) > largest) {
                    largest = Math.abs(solved[row]);
                    best = row;
                }
            }
            if (best >= 0) {
                owner[best] = members[member];
                file.append(solved, best);
            }
        }
    }
}
