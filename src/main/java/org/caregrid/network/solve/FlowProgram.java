package org.caregrid.network.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.solve.FlowGraph.Arc;
import org.caregrid.network.solve.FlowGraph.Source;
import org.caregrid.network.solve.simplex.DualSimplex;

/** The LP of a flow graph, kept solved as sites open and close. */
final class FlowProgram {
    /** In lots. */
    static final double NO_FLOW = 1e-9;

    private static final double NO_BREACH = 1e-6;

    final Instance instance;
    final FlowGraph graph;
    final FlowFormulation form;
    final DualSimplex simplex;
    final OpenSites open;
    final Choices choices;
    final Aim aim;
    private final Stint stint;

    /** The patients that open sites need for their least sizes and that no arc can bring. */
    private double unreachable;

    FlowProgram(Instance instance, FlowGraph graph, OpenSites open, Choices choices, Aim aim, Stint stint) {
        this.instance = instance;
        this.graph = graph;
        this.open = open;
        this.choices = choices;
        this.aim = aim;
        this.stint = stint;
        form = new FlowFormulation(instance, graph, aim);
        simplex = new DualSimplex(form.program);
        followOpenSites();
        for (int index = graph.sources.size() - 1; index >= 0; index--) {
            Source source = graph.sources.get(index);
            simplex.startWithCheapest(source.row, source.firstColumn, source.endColumn);
        }
    }

    /** Sets every bound for the sites that are open now, which also lifts whatever rounding had banned. */
    void followOpenSites() {
        SiteTable table = instance.site;
        for (Source source : graph.sources) {
            boolean active = source.leg == null || open.has(source.place - instance.zones);
            double[] horizons = choices.boundToNearest(source.mover) ? choices.horizons(source.place) : null;
            for (Arc arc : source.arcs) {
                boolean usable = active
                        && open.has(arc.to)
                        && (horizons == null || arc.distance <= horizons[table.tier[arc.to]]);
                simplex.setUpper(arc.column, usable ? arc.upper : 0);
            }
        }
        unreachable = 0;
        for (int offer = 0; offer < form.sizeRow.length; offer++) {
            double least = open.has(offer / instance.services) ? table.least[offer] : 0;
            if (form.sizeRow[offer] >= 0) {
                double most = form.lots(table.most[offer]);
                simplex.setRow(form.sizeRow[offer], Math.min(most, least / form.lot), most);
                unreachable += Math.max(0, least - most * form.lot * (1 + 1e-9));
            } else {
                unreachable += least;
            }
        }
        for (int pool = 0; pool < form.staffRow.length; pool++) {
            Staffing.Pool members = instance.staffing.pools[pool];
            double available = Arrays.stream(members.roles)
                    .mapToDouble(role -> instance.staffing.available[role])
                    .sum();
            limit(form.staffRow[pool], (available - Staffing.posts(members, open)) / form.staffUnit[pool]);
        }
        for (int index = 0; index < form.limitRow.length; index++) {
            if (form.limitRow[index] >= 0) {
                Aim.Limit limit = aim.limits[index];
                limit(form.limitRow[index], (limit.most - open.sum(limit.weights)) / form.limitUnit[index]);
            }
        }
    }

    void limit(int row, double most) {
        simplex.setRow(row, Math.min(0, most) - 1, most);
    }

    /** False if the flows must cost the aim more than the cutoff, or time ran out. */
    boolean solve(double cutoff) {
        return simplex.solve(cutoff / form.costUnit - unreachableCost(), stint::stopped);
    }

    private double unreachableCost() {
        return FlowFormulation.BREACH * unreachable / form.lot;
    }

    /** What the flows and breaches cost the aim; after a solve that was cut off, a lower bound. */
    double cost() {
        return (simplex.cost() + unreachableCost()) * form.costUnit;
    }

    double patients(Arc arc) {
        double lots = simplex.value(arc.column);
        return lots > NO_FLOW ? lots * form.lot : 0;
    }

    Find find() {
        double[] measures = new double[instance.measures.size];
        for (int column = 0; column < form.rates.size(); column++) {
            if (simplex.value(column) > NO_FLOW) {
                double[] rate = form.rates.get(column);
                for (int measure = 0; measure < rate.length; measure++) {
                    measures[measure] += rate[measure] * simplex.value(column) * form.lot;
                }
            }
        }
        BitSet sites = open.copy();
        sites.stream().forEach(site -> {
            measures[Measures.FIXED_COST] += instance.site.fixedCost[site];
            measures[Measures.SITES + instance.site.tier[site]]++;
        });
        List<Arc> used = new ArrayList<>();
        double served = 0;
        for (Source source : graph.sources) {
            for (Arc arc : source.arcs) {
                if (patients(arc) > 0) {
                    used.add(arc);
                    served += patients(arc);
                    measures[Measures.LONGEST_TRIP] =
                            Math.max(measures[Measures.LONGEST_TRIP], source.leg == null ? arc.distance : 0);
                }
            }
        }
        double breached = form.breaches.stream()
                .mapToDouble(simplex::value)
                .filter(lots -> lots > NO_BREACH)
                .sum();
        double[] amounts = used.stream().mapToDouble(this::patients).toArray();
        double violation = breached * form.lot + unreachable + (served > NO_BREACH * form.lot ? 0 : form.lot);
        return new Find(measures, violation, () -> write(sites, used, amounts));
    }

    private NetworkPlan write(BitSet sites, List<Arc> used, double[] amounts) {
        PlanWriter writer = new PlanWriter(instance);
        for (int index = 0; index < amounts.length; index++) {
            Arc arc = used.get(index);
            Source source = arc.source;
            if (source.leg == null) {
                writer.enter(source.place, arc.to, source.service, amounts[index]);
            } else {
                writer.refer(source.leg, source.place - instance.zones, arc.to, source.home, amounts[index]);
            }
        }
        return writer.plan(sites);
    }
}
