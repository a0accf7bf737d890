package org.caregrid.plan;

/** One thing that plans are compared by. The unit is empty for a pure number. */
public record Objective(String id, String name, String unit, boolean maximised) {
    /** The value turned so that less is always better. */
    public double loss(double value) {
        return maximised ? -value : value;
    }

    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public String format(double value) {
        return Numbers.format(value, unit);
    }
}
