package org.caregrid.network.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.caregrid.network.solve.FlowGraph.Arc;
import org.caregrid.network.solve.FlowGraph.Source;
import org.caregrid.network.solve.simplex.DualSimplex;

/** Guesses from a solved LP's prices what opening or closing each site would do to the cost of the flows. */
final class SiteEstimates {
    /** Patients whom a new site would serve for less, in lots. */
    private record Bargain(int service, double lots, double saving) {}

    private final FlowProgram program;
    private final Instance instance;
    private final FlowFormulation form;
    private final DualSimplex simplex;
    private final double[] prices;

    /** By a source's row, the lots that it has to send. */
    private final double[] supply;

    private final double[] change;

    private SiteEstimates(FlowProgram program) {
        this.program = program;
        instance = program.instance;
        form = program.form;
        simplex = program.simplex;
        prices = simplex.prices();
        supply = new double[prices.length];
        change = new double[instance.sites];
    }

    /** By site, in the aim's cost. */
    static double[] of(FlowProgram program) {
        return new SiteEstimates(program).estimate();
    }

    private double[] estimate() {
        for (int site = 0; site < instance.sites; site++) {
            dropOwnPrices(site);
        }
        List<Source> sources = program.graph.sources;
        for (int index = sources.size() - 1; index >= 0; index--) {
            Source source = sources.get(index);
            if (source.leg != null && !program.open.has(source.place - instance.zones)) {
                if (source.shortageRow >= 0) {
                    prices[source.shortageRow] = 0;
                }
                prices[source.row] += cheapest(source, -1);
            } else {
                addClosingLosses(source);
            }
        }
        for (int site = 0; site < instance.sites; site++) {
            if (!program.open.has(site)) {
                change[site] = openingChange(site);
            }
            change[site] *= form.costUnit;
        }
        return change;
    }

    /** A closed site's own limits have no price yet; an open one's price is lost with it. */
    private void dropOwnPrices(int site) {
        for (int index = -2; index < instance.services; index++) {
            int row = index == -2
                    ? form.capacityRow[site]
                    : index == -1 ? form.listRow[site] : form.sizeRow[site * instance.services + index];
            if (row >= 0 && program.open.has(site)) {
                change[site] -= prices[row] * simplex.rowSum(row);
            } else if (row >= 0) {
                prices[row] = 0;
            }
        }
    }

    /** The least reduced cost among the source's ways, leaving one site out. */
    private double cheapest(Source source, int without) {
        double least = Double.POSITIVE_INFINITY;
        for (Arc arc : source.arcs) {
            if (arc.to != without && program.open.has(arc.to)) {
                least = Math.min(least, simplex.reducedCost(arc.column, prices));
            }
        }
        for (int column = source.firstColumn + source.arcs.size(); column < source.endColumn; column++) {
            least = Math.min(least, simplex.reducedCost(column, prices));
        }
        return least;
    }

    private void addClosingLosses(Source source) {
        for (int column = source.firstColumn; column < source.endColumn; column++) {
            supply[source.row] += simplex.value(column);
        }
        for (Arc arc : source.arcs) {
            if (program.patients(arc) > 0) {
                change[arc.to] += simplex.value(arc.column) * cheapest(source, arc.to);
            }
        }
    }

    /** Fills the site with its best bargains, and charges for a least size that they do not reach. */
    private double openingChange(int site) {
        List<Bargain> bargains = new ArrayList<>();
        double[] lacking = new double[instance.services];
        double[] room = new double[instance.services];
        Arrays.setAll(lacking, service -> instance.site.least[site * instance.services + service] / form.lot);
        Arrays.setAll(room, service -> instance.site.most[site * instance.services + service] / form.lot);
        for (Arc arc : program.graph.into.get(site)) {
            Source source = arc.source;
            if (supply[source.row] > FlowProgram.NO_FLOW && withinHorizon(arc)) {
                lacking[source.service] -= supply[source.row];
                double saving = -simplex.reducedCost(arc.column, prices);
                if (saving > 0) {
                    bargains.add(new Bargain(source.service, supply[source.row], saving));
                }
            }
        }
        bargains.sort(Comparator.comparingDouble(Bargain::saving).reversed());
        double capacity = instance.site.capacity[site] / form.lot;
        double total = FlowFormulation.BREACH
                * Arrays.stream(lacking).filter(lots -> lots > 0).sum();
        for (Bargain bargain : bargains) {
            double taken = Math.min(bargain.lots(), Math.min(capacity, room[bargain.service()]));
            capacity -= taken;
            room[bargain.service()] -= taken;
            total -= taken * bargain.saving();
        }
        return total;
    }

    private boolean withinHorizon(Arc arc) {
        return !program.choices.boundToNearest(arc.source.mover)
                || arc.distance <= program.choices.horizons(arc.source.place)[instance.site.tier[arc.to]];
    }
}
